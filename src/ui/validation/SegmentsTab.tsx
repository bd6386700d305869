import { useState } from 'react';
import { usualScale, type RateScale } from '../../figures/figure';
import { columnName } from '../../figures/names';
import { seriesColour } from '../../figures/theme';
import { curvesFigure } from '../../figures/validation/curves-figure';
import { bandName, deathsText } from '../../figures/validation/residual-figures';
import type { QueryResult } from '../../workers/study-client';
import { ChartCard, ScaleToggle } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import { Button } from '../controls/Button';
import { Empty } from '../controls/Card';
import { Select } from '../controls/choices';
import type { Column } from '../controls/DataTable';
import { Callout } from '../controls/Notices';
import { PanelTitle } from '../controls/panel';
import { TableCard } from '../controls/TableCard';
import { StepLayout } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { edit, useStudy } from '../state/study';
import { tabs, type Scene, type TabProps } from './scene';
import { CrossingCheck, DifferenceTests } from './SegmentChecks';
import { Significance } from './TestPanel';
import { TestVerdict, verdictText } from './TestVerdict';

interface TablesProps {
  scene: Scene;
  segments: QueryResult<'segmentTables'>;
  difference?: QueryResult<'segmentDifference'>;
}

const splitBy = (column: string | null) => edit((study) => (study.experience.split = column));

function SegmentsTable({ scene, segments: { tables }, difference }: TablesProps) {
  const words = useWords();
  const { t } = words;
  const rows = tables.map(({ segment, outcome }) => ({
    segment,
    assessment: outcome.ok ? outcome.value.assessment : null,
    compared: difference?.rows.find((row) => row.segment === segment),
  }));
  const columns: Column<(typeof rows)[number]>[] = [
    {
      header: t('validation.by.segment'),
      value: ({ segment }) => scene.keyName('segment', segment),
      text: true,
    },
    {
      header: scene.names.events,
      value: ({ compared }) => compared?.deaths ?? null,
      show: ({ compared }) => deathsText(words, compared?.deaths ?? null),
    },
    { header: t('segments.expected'), value: ({ compared }) => compared?.expected ?? null, decimals: 1 },
    {
      header: t('segments.hazard-ratio'),
      value: ({ segment, compared }) =>
        segment === difference?.baseline ? 1 : (compared?.hazardRatio?.value ?? null),
      decimals: 2,
    },
    {
      header: t('validation.interval', { level: scene.crude.level }),
      value({ segment, compared }) {
        const ratio = compared?.hazardRatio;
        if (segment === difference?.baseline) return t('segments.baseline');
        return ratio ? `${words.number(ratio.lower, 2)} – ${words.number(ratio.upper, 2)}` : null;
      },
    },
    { header: t('segments.range'), value: ({ assessment }) => assessment && bandName(assessment.range) },
    {
      header: t('segments.chi-square'),
      value: ({ assessment }) => assessment && verdictText(words, assessment.tests['chi-square']),
      show: ({ assessment }) => assessment && <TestVerdict result={assessment.tests['chi-square']} />,
    },
  ];
  return <TableCard title={t('segments.table')} columns={columns} rows={rows} />;
}

function Tables(props: TablesProps) {
  const words = useWords();
  const { scene, segments } = props;
  const [scale, setScale] = useState<RateScale>(usualScale(scene.crude));
  const named = segments.tables.map((table) => ({ ...table, name: scene.keyName('segment', table.segment) }));
  const fits = named.flatMap(({ name, outcome }, index) =>
    outcome.ok ? [{ name, colour: seriesColour(index), ...outcome.value }] : [],
  );
  const marked = [...new Set(segments.crossings.flatMap(({ crossesAt }) => crossesAt))];
  return (
    <>
      <ChartCard
        title={words.t('segments.chart')}
        figure={curvesFigure(words, fits, { title: scene.names.position, scale, marked })}
        height="clamp(320px, 50vh, 560px)"
        actions={<ScaleToggle value={scale} onChange={setScale} />}
      />
      {named.map(
        ({ segment, name, outcome }) =>
          !outcome.ok && (
            <Callout key={segment}>
              {words.t('validation.not-fitted', { name, reason: words.notice(outcome.failure) })}
            </Callout>
          ),
      )}
      <SegmentsTable {...props} />
    </>
  );
}

export function SegmentsTab({ scene, picker }: TabProps) {
  const words = useWords();
  const { t } = words;
  const split = useStudy((study) => study.experience.split);
  const enabled = split !== null;
  const columns = useQuery('splitColumns').value;
  const segments = useQuery('segmentTables', scene.selected.id, { enabled });
  const difference = useQuery('segmentDifference', undefined, { enabled });
  const nameOf = (column: string) => columnName(words, column);
  if (!enabled)
    return (
      <StepLayout tabs={tabs}>
        <Empty
          title={t('segments.empty')}
          text={t(columns?.length === 0 ? 'segments.empty.no-column' : 'segments.empty.text')}
        >
          {columns?.map((column) => (
            <Button key={column} onClick={() => splitBy(column)}>
              {t('segments.split-by', { column: nameOf(column) })}
            </Button>
          ))}
        </Empty>
      </StepLayout>
    );
  const options = [...new Set([...(columns ?? []), split])].map((value) => ({ value, label: nameOf(value) }));
  const panel = (
    <>
      <PanelTitle>{t('step.validation.segments')}</PanelTitle>
      <Select
        label={t('segments.split')}
        options={[{ value: null, label: t('common.none-feminine') }, ...options]}
        value={split}
        onChange={splitBy}
      />
      {picker}
      <Answered query={difference}>
        {(found) => <DifferenceTests difference={found} byAmounts={scene.crude.weight === 'amounts'} />}
      </Answered>
      {segments.value && <CrossingCheck scene={scene} crossings={segments.value.crossings} />}
      <Significance />
    </>
  );
  return (
    <StepLayout tabs={tabs} panel={panel}>
      <Answered query={segments}>
        {(found) => <Tables scene={scene} segments={found} difference={difference.value} />}
      </Answered>
    </StepLayout>
  );
}
