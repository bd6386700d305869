import type { ActualExpected } from '../../engine/validation/actual-expected';
import { seriesColour } from '../../figures/theme';
import { actualExpectedFigure, type RatioSeries } from '../../figures/validation/actual-expected-figure';
import { bandName, deathsText } from '../../figures/validation/residual-figures';
import type { QueryResult } from '../../workers/study-client';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import type { Column } from '../controls/DataTable';
import { Notices } from '../controls/Notices';
import { Facts, PanelTitle, Section } from '../controls/panel';
import { TableCard } from '../controls/TableCard';
import { StepLayout } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { pairOf, tabs, type Scene, type TabProps } from './scene';

type Row = ActualExpected & { label: string; variable: string; name: string };

function chartsOf(scene: Scene, entries: QueryResult<'breakdowns'>) {
  const series = (rowsOf: (entry: (typeof entries)[number]) => RatioSeries['rows']) =>
    entries.map((entry) => ({
      name: scene.fitted.find(({ id }) => id === entry.candidate.id)?.name ?? '',
      colour: seriesColour(entry.candidate.colour),
      rows: rowsOf(entry),
    }));
  const byBand = series(({ assessment }) =>
    assessment.actualExpectedByBand.map((row) => ({ ...row, label: bandName(row.band) })),
  );
  return [
    { variable: scene.names.position, series: byBand },
    ...(['year', 'duration', 'segment', 'amount'] as const).map((by) => ({
      variable: scene.groupingName(by),
      series: series(({ breakdowns }) =>
        breakdowns[by].map((row) => ({ ...row, label: scene.keyName(by, row.key) })),
      ),
    })),
  ].filter((chart, index) => index === 0 || chart.series.some(({ rows }) => rows.length > 1));
}

function Ratios({ charts }: { charts: ReturnType<typeof chartsOf> }) {
  const words = useWords();
  const { t } = words;
  const rows = charts.flatMap(({ variable, series }) =>
    series.flatMap(({ name, rows: groups }) => groups.map((group): Row => ({ ...group, variable, name }))),
  );
  const percent = (header: string, key: 'ratio' | 'lower' | 'upper'): Column<Row> => ({
    header,
    value: (row) => (row[key] === null ? null : 100 * row[key]),
    decimals: 1,
  });
  const columns: Column<Row>[] = [
    { header: t('validation.candidate'), value: (row) => row.name, text: true },
    { header: t('validation.group'), value: (row) => `${row.variable} ${row.label}`, text: true },
    {
      header: t('validation.actual'),
      value: (row) => row.deaths,
      show: (row) => deathsText(words, row.deaths),
    },
    { header: t('validation.expected'), value: (row) => row.expected, decimals: 1 },
    percent(t('validation.ratio-axis'), 'ratio'),
    percent(t('validation.lower'), 'lower'),
    percent(t('validation.upper'), 'upper'),
  ];
  return (
    <>
      <div className="chart-pairs">
        {charts.map(({ variable, series }) => (
          <ChartCard
            key={variable}
            title={t('validation.ratio-by', { by: variable.toLowerCase() })}
            figure={actualExpectedFigure(words, series, variable)}
          />
        ))}
      </div>
      <TableCard title={t('validation.ratio')} columns={columns} rows={rows} />
    </>
  );
}

export function RatiosTab({ scene, picker }: TabProps) {
  const words = useWords();
  const { t } = words;
  const { level } = scene.crude;
  const shown = pairOf(scene);
  const query = useQuery(
    'breakdowns',
    shown.map(({ id }) => id),
  );
  const panel = (
    <>
      <PanelTitle>{t('validation.ratio')}</PanelTitle>
      <p className="muted">{t('validation.ratio.summary', { level })}</p>
      {picker}
      {shown.map(({ id, name, assessment: { actualExpected: total, range } }) => (
        <Section key={id} title={name}>
          <Facts
            facts={[
              [scene.names.positions, bandName(range)],
              [t('validation.actual'), deathsText(words, total.deaths)],
              [t('validation.expected'), words.number(total.expected, 1)],
              [t('validation.ratio'), words.percent(total.ratio)],
              [
                t('validation.interval', { level }),
                `${words.percent(total.lower)} – ${words.percent(total.upper)}`,
              ],
            ]}
          />
        </Section>
      ))}
      <Notices notices={scene.comparison.notices} />
    </>
  );
  return (
    <StepLayout tabs={tabs} panel={panel}>
      <Answered query={query}>{(entries) => <Ratios charts={chartsOf(scene, entries)} />}</Answered>
    </StepLayout>
  );
}
