import { useState } from 'react';
import { floorWarnings } from '../../engine/valuation/comparison';
import { liabilityMeasures } from '../../engine/valuation/reserves';
import { describeBasis, money, relativeChange } from '../../figures/valuation/names';
import { amountOf, byAgeFigure, cashFlowFigure, waterfallFigure } from '../../figures/valuation/reserves';
import { reserveRiskFigure, reserveRiskSentence } from '../../figures/valuation/risk';
import { bestEstimateTable, lacksFloor } from '../../study/valuation/choices';
import type { TableValuation, Valuations } from '../../study/valuation/stages';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import { Button } from '../controls/Button';
import { Card } from '../controls/Card';
import { Segmented, Select } from '../controls/choices';
import type { Column } from '../controls/DataTable';
import { Callout, Notices } from '../controls/Notices';
import { Tiles, type Fact } from '../controls/panel';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';
import { change } from './actions';
import { moneyColumn, PoliciesLink, useComparedTables, Valued } from './shared';

type Row = TableValuation & { name: string; description: string };

const useMeasure = () => useStudy((study) => study.valuation.measure);

function Headline({ rows, valued }: { rows: Row[]; valued: number }) {
  const words = useWords();
  const { t } = words;
  const measure = useMeasure();
  const current = rows.find(({ role }) => role === 'current');
  const best = bestEstimateTable(rows);
  const simulated = useStudy((study) => study.valuation.policies?.kind === 'sample');
  const facts: Fact[] = [
    [t(simulated ? 'valuation.source.sample' : 'valuation.policies-valued'), words.number(valued, 0)],
    [t('valuation.measure.reserve'), money(words, rows[0].reserve)],
    [
      t(best === rows[0] ? 'valuation.measure.best-estimate' : 'valuation.best-estimate-before-margin'),
      money(words, best.bestEstimate),
    ],
  ];
  if (current) {
    const before = amountOf(current, measure);
    facts.push([
      t(`valuation.versus.${measure}`),
      words.signedPercent(relativeChange(amountOf(rows[0], measure) - before, before)),
    ]);
  }
  return <Tiles facts={facts} />;
}

function Floor() {
  const { t } = useWords();
  const { value: floor, failure } = useQuery('annuityFloor');
  const unchecked = useStudy(lacksFloor);
  if (unchecked) return <Callout tone="note">{t('valuation.floor-unnamed')}</Callout>;
  if (!floor) return <Notices notices={failure && [failure]} />;
  if (floor.below > 0) return <Notices notices={floorWarnings(floor)} />;
  return (
    <Callout tone="note">{t('valuation.floor-met', { count: floor.policies, table: floor.table })}</Callout>
  );
}

function WaterfallCard() {
  const words = useWords();
  const measure = useMeasure();
  return (
    <Answered query={useQuery('waterfall')}>
      {(waterfall) =>
        waterfall && (
          <ChartCard
            title={words.t('valuation.waterfall')}
            figure={waterfallFigure(words, waterfall, measure)}
            height={230}
          />
        )
      }
    </Answered>
  );
}

function EstimationRisk() {
  const words = useWords();
  const { t } = words;
  const measure = useMeasure();
  const asked = useStudy((study) => study.valuation.estimationRisk);
  const query = useQuery('reserveRisk', undefined, { enabled: asked });
  const toggle = (
    <Button onClick={() => change({ estimationRisk: !asked })}>
      {t(asked ? 'common.remove' : 'valuation.measure-risk')}
    </Button>
  );
  if (!asked)
    return (
      <Card title={t('valuation.estimation-risk')} actions={toggle}>
        <p className="muted">{t('valuation.estimation-risk-text')}</p>
      </Card>
    );
  return (
    <Answered query={query} remedy={toggle}>
      {(risk) =>
        risk && (
          <ChartCard
            title={t('valuation.estimation-risk')}
            actions={toggle}
            figure={reserveRiskFigure(words, risk, measure)}
            height={200}
          >
            <p>{reserveRiskSentence(words, risk)}</p>
            <Notices notices={risk.warnings} />
          </ChartCard>
        )
      }
    </Answered>
  );
}

function Comparison({ rows }: { rows: Row[] }) {
  const { t } = useWords();
  const measure = useMeasure();
  const ceded = rows.some((row) => row.netBestEstimate !== row.bestEstimate);
  const columns: (Column<Row> | false)[] = [
    {
      header: t('valuation.table'),
      value: (row) => row.description,
      show: (row) => <span title={row.description}>{row.name}</span>,
      text: true,
    },
    moneyColumn(t('valuation.measure.reserve'), (row) => row.reserve),
    ceded && moneyColumn(t('valuation.net-reserve'), (row) => row.netReserve),
    moneyColumn(t('valuation.measure.best-estimate'), (row) => row.bestEstimate),
    ceded && moneyColumn(t('valuation.net-best-estimate'), (row) => row.netBestEstimate),
  ];
  const options = liabilityMeasures.map((value) => ({ value, label: t(`valuation.measure.${value}`) }));
  return (
    <TableCard
      title={t('valuation.by-table')}
      actions={
        <Segmented
          bare
          label={t('valuation.compared-on')}
          options={options}
          value={measure}
          onChange={(value) => change({ measure: value })}
        />
      }
      columns={columns.filter((column) => column !== false)}
      rows={rows}
    />
  );
}

/** A whole extract is mostly past contracts, which need not alarm. */
function WhyExcluded({ exclusions }: Pick<Valuations, 'exclusions'>) {
  const { t } = useWords();
  const expired = exclusions.find(({ reason }) => reason === 'expired');
  return (
    <>
      {expired && t('valuation.of-which-expired', { count: expired.count })} <PoliciesLink />
    </>
  );
}

function Results({ valuations: { tables, valued, warnings, exclusions } }: { valuations: Valuations }) {
  const words = useWords();
  const measure = useMeasure();
  const compared = useComparedTables();
  const [shown, setShown] = useState(0);
  // While a table is being added or removed, the answer on screen is for the former list.
  const rows = tables.flatMap((table, index): Row[] => {
    if (compared[index]?.role !== table.role) return [];
    const { name, choice } = compared[index];
    return [
      {
        ...table,
        name,
        description: table.role === 'current' ? `${name} · ${describeBasis(words, choice)}` : name,
      },
    ];
  });
  const isOwn = compared[0].choice.kind === 'experience';
  const options = rows.map(({ name }, value) => ({ value, label: name }));
  const picker = rows.length > 1 && (
    <Select
      bare
      label={words.t('valuation.table')}
      options={options}
      value={rows[shown] ? shown : 0}
      onChange={setShown}
    />
  );
  return (
    <>
      <Headline rows={rows} valued={valued} />
      {warnings.map((warning) => (
        <Callout key={warning.code}>
          {words.notice(warning)}{' '}
          {warning.code === 'policies-excluded' && <WhyExcluded exclusions={exclusions} />}
        </Callout>
      ))}
      <Floor />
      <div className="columns">
        {isOwn && <WaterfallCard />}
        <ChartCard
          title={words.t('valuation.by-age')}
          figure={byAgeFigure(words, rows, measure)}
          height={230}
        />
      </div>
      <Comparison rows={rows} />
      <ChartCard
        title={words.t('valuation.cash-flows')}
        actions={picker}
        figure={cashFlowFigure(words, (rows[shown] ?? rows[0]).cashFlows)}
      />
      {isOwn && <EstimationRisk />}
    </>
  );
}

export function ReservesTab() {
  return (
    <Valued query={useQuery('valuations')}>{(valuations) => <Results valuations={valuations} />}</Valued>
  );
}
