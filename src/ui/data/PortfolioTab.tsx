import { useState } from 'react';
import type { Portrait } from '../../engine/experience/portrait';
import {
  comparisonFigure,
  comparisonName,
  exposureHeatmap,
  exposureName,
  pyramidFigure,
  yearFigure,
} from '../../figures/experience/portrait-figures';
import { namesOf } from '../../figures/names';
import { describeTable } from '../../figures/tables/describe';
import { defaultReference } from '../../study/tables/section';
import type { QueryResult } from '../../workers/study-client';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import { Segmented, Select } from '../controls/choices';
import type { Column } from '../controls/DataTable';
import { Notices } from '../controls/Notices';
import { Tiles, type Fact } from '../controls/panel';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';
import { addressOf } from '../state/view';

interface Props {
  portrait: QueryResult<'portrait'>;
}

const chartHeight = 'clamp(220px, 31vh, 340px)';
const hundredfold = (share: number | null | undefined) =>
  share === null || share === undefined ? null : 100 * share;

function Headline({ portrait }: Props) {
  const words = useWords();
  const { t, number, percent } = words;
  const { lives, exposure, deaths, meanPosition, maleShare, versusReference } = portrait.total;
  const facts: (Fact | false)[] = [
    lives !== null && [t('data.lives'), number(lives, 0)],
    [exposureName(words, portrait), number(exposure, 0)],
    [namesOf(words, portrait).events, number(deaths, 0)],
    [t(`data.mean.${portrait.scale}`), number(meanPosition, 1)],
    maleShare !== null && [t('names.sex.male'), percent(maleShare)],
    versusReference !== null && [t(`data.ratio.${portrait.weight}`), percent(versusReference.ratio)],
  ];
  return <Tiles facts={facts.filter((fact) => fact !== false)} />;
}

function Comparisons({ portrait: { comparisons, total } }: Props) {
  const words = useWords();
  const [chosen, setChosen] = useState('');
  const options = comparisons.map((each) => ({
    value: `${each.kind} ${each.name}`,
    label: comparisonName(words, each),
  }));
  const index = Math.max(
    0,
    options.findIndex(({ value }) => value === chosen),
  );
  return (
    <ChartCard
      title={words.t('data.ratio-by')}
      height={chartHeight}
      figure={comparisonFigure(words, comparisons[index], total.versusReference?.ratio ?? 1)}
      actions={
        <Select
          bare
          label={words.t('data.group-by')}
          options={options}
          value={options[index].value}
          onChange={setChosen}
        />
      }
    />
  );
}

function Pyramid({ portrait }: Props) {
  const words = useWords();
  const [shown, setShown] = useState<'exposure' | 'deaths'>('exposure');
  const options = [
    { value: 'exposure', label: words.t('data.exposure') },
    { value: 'deaths', label: namesOf(words, portrait).events },
  ] as const;
  return (
    <ChartCard
      title={words.t(`data.pyramid.${portrait.scale}`)}
      height={chartHeight}
      figure={pyramidFigure(words, portrait, shown)}
      actions={
        <Segmented
          bare
          label={words.t('data.pyramid-shows')}
          options={options}
          value={shown}
          onChange={setShown}
        />
      }
    />
  );
}

function YearTable({ portrait }: Props) {
  const words = useWords();
  const { t } = words;
  const { total } = portrait;
  const columns: (Column<Portrait['byYear'][number]> | false)[] = [
    { header: t('axis.year'), value: (row) => row.year, text: true },
    total.lives !== null && { header: t('data.lives'), value: (row) => row.lives, decimals: 0 },
    { header: exposureName(words, portrait), value: (row) => row.exposure, decimals: 0 },
    { header: namesOf(words, portrait).events, value: (row) => row.deaths, decimals: 0 },
    { header: t(`data.mean.${portrait.scale}`), value: (row) => row.meanPosition, decimals: 1 },
    total.maleShare !== null && {
      header: t('data.men-percent'),
      value: (row) => hundredfold(row.maleShare),
      decimals: 1,
    },
    total.versusReference !== null &&
      portrait.weight === 'lives' && {
        header: t('data.expected'),
        value: (row) => row.versusReference?.expected ?? null,
        decimals: 1,
      },
    total.versusReference !== null && {
      header: t('data.ratio-axis'),
      value: (row) => hundredfold(row.versusReference?.ratio),
      decimals: 1,
    },
  ];
  return (
    <TableCard
      title={t('data.year-table')}
      rows={portrait.byYear}
      columns={columns.filter((column) => column !== false)}
    />
  );
}

function Portfolio({ portrait }: Props) {
  const words = useWords();
  const { t } = words;
  const reference = useStudy((study) => study.graduation.reference) ?? defaultReference;
  const { total, level, comparisons } = portrait;
  const dated = portrait.byYear.length > 0;
  const compared = total.versusReference !== null;
  return (
    <>
      <Headline portrait={portrait} />
      {(dated || comparisons.length > 0) && (
        <div className="columns">
          {dated && (
            <ChartCard
              title={t(compared ? 'data.ratio-by-year' : 'data.by-year')}
              height={chartHeight}
              figure={yearFigure(words, portrait)}
            />
          )}
          {comparisons.length > 0 && <Comparisons portrait={portrait} />}
        </div>
      )}
      {compared && (
        <p className="muted footnote">
          {t('data.reference-note', { table: describeTable(words, reference, total.maleShare), level })}
        </p>
      )}
      <Notices notices={portrait.referenceNotices} />
      <div className="columns">
        <Pyramid portrait={portrait} />
        {dated && (
          <ChartCard
            title={t(`data.heatmap.${portrait.scale}`)}
            height={chartHeight}
            figure={exposureHeatmap(words, portrait)}
          />
        )}
      </div>
      {dated && <YearTable portrait={portrait} />}
    </>
  );
}

export function PortfolioTab() {
  const { t } = useWords();
  const remedy = <a href={addressOf('data', 'files')}>{t('step.data.files')}</a>;
  return (
    <Answered query={useQuery('portrait')} remedy={remedy}>
      {(portrait) => <Portfolio portrait={portrait} />}
    </Answered>
  );
}
