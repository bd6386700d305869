import { productOf } from '../../engine/valuation/products/registry';
import { adjustmentLevels } from '../../engine/valuation/simulation/risk-measures';
import { solvencyFormula } from '../../engine/valuation/solvency/settings';
import { chargesFigure } from '../../figures/valuation/capital';
import { requirementLines, shockLines, type Line } from '../../figures/valuation/capital-lines';
import {
  bandName,
  comparedName,
  describeExclusion,
  money,
  relativeChange,
  sensitivityName,
  signedMoney,
} from '../../figures/valuation/names';
import { amountOf, byAgeFigure, cashFlowFigure, waterfallFigure } from '../../figures/valuation/reserves';
import {
  convergenceFigure,
  outcomesFigure,
  reserveRiskFigure,
  reserveRiskSentence,
} from '../../figures/valuation/risk';
import { valuationSettingLines } from '../valuation-settings';
import { bestEstimateTable, comparedTables, lacksFloor } from '../../study/valuation/choices';
import type { ValuationSummary } from '../../study/valuation/summary';
import {
  chart,
  facts,
  formula,
  list,
  paragraph,
  presented,
  section,
  table,
  type Column,
  type Draft,
} from '../document';
import { carePart } from './care';
import { failureOf, warnings, type Context, type Writer } from './context';
import { accountsPart, lawsPart } from './savings';

type Part = (context: Context, summary: ValuationSummary) => Draft;

export function valuationHeadline(
  { words, t, study }: Context,
  { date, valued, tables }: ValuationSummary,
): string {
  const { measure, product, policies } = study.valuation;
  const current = tables.find(({ role }) => role === 'current');
  const before = current ? amountOf(current, measure) : 0;
  const change = relativeChange(amountOf(tables[0], measure) - before, before);
  return [
    t('dossier.valuation.headline', {
      product: `product.${product}`,
      date,
      valued,
      reserve: money(words, tables[0].reserve),
      bestEstimate: money(words, bestEstimateTable(tables).bestEstimate),
    }),
    change !== null && t(`dossier.valuation.versus.${measure}`, { change: words.signedPercent(change) }),
    policies?.kind === 'sample' && t('notice.policies-simulated'),
  ]
    .filter(Boolean)
    .join(' ');
}

function amount<Row>({ words, t }: Context, key: string, value: (row: Row) => number): Column<Row> {
  return [t(key), (row) => money(words, value(row))];
}

const reserves: Part = (context, { tables, annuityFloor: floor }) => {
  const { words, t, study } = context;
  const rows = comparedTables(study).map((compared, index) => ({
    ...tables[index],
    name: comparedName(words, compared),
  }));
  type Row = (typeof rows)[number];
  const ceded = rows.some((row) => row.netBestEstimate !== row.bestEstimate);
  const best = bestEstimateTable(rows);
  return [
    presented(
      t('step.valuation.reserves'),
      table<Row>(
        t('valuation.by-table'),
        [
          [t('valuation.table'), (row) => row.name, 'words'],
          amount<Row>(context, 'valuation.measure.reserve', (row) => row.reserve),
          ceded && amount<Row>(context, 'valuation.net-reserve', (row) => row.netReserve),
          amount<Row>(context, 'valuation.measure.best-estimate', (row) => row.bestEstimate),
          ceded && amount<Row>(context, 'valuation.net-best-estimate', (row) => row.netBestEstimate),
        ],
        rows,
        (row) => row === rows[0],
      ),
    ),
    floor?.below === 0 && paragraph(t('valuation.floor-met', { count: floor.policies, table: floor.table })),
    lacksFloor(study) && paragraph(t('dossier.valuation.floor-unchecked'), 'warning'),
    chart(t('valuation.by-age'), byAgeFigure(words, rows, study.valuation.measure), 220),
    chart(
      t('valuation.cash-flows'),
      cashFlowFigure(words, best.cashFlows),
      240,
      t('valuation.gross-under', { table: best.name }),
    ),
  ];
};

const changes: Part = (context, { waterfall, candidates, estimationRisk: risk }) => {
  const { words, t, study, nameOf } = context;
  const { measure } = study.valuation;
  const rows = study.graduation.candidates.flatMap((candidate) => {
    const outcome = candidates?.find(({ id }) => id === candidate.id)?.outcome;
    return outcome?.ok ? [{ ...outcome.value, name: nameOf(candidate) }] : [];
  });
  type Row = (typeof rows)[number];
  return [
    waterfall &&
      chart(
        t('valuation.waterfall'),
        waterfallFigure(words, waterfall, measure),
        220,
        t('dossier.valuation.waterfall'),
      ),
    table<Row>(
      t('dossier.valuation.candidates'),
      [
        [t('validation.candidate'), (row) => row.name, 'words'],
        amount<Row>(context, `valuation.measure.${measure}`, (row) => row.amount),
        [t(`valuation.versus.${measure}`), (row) => words.signedPercent(row.change)],
        rows.some(({ leftOut }) => leftOut > 0) &&
          amount<Row>(context, 'valuation.policies-excluded', (row) => row.leftOut),
      ],
      rows,
    ),
    risk && [
      chart(
        t('valuation.estimation-risk'),
        reserveRiskFigure(words, risk, measure),
        200,
        reserveRiskSentence(words, risk),
      ),
      warnings(words, risk.warnings),
    ],
  ];
};

const solvency: Part = (context, { capital }) => {
  const { words, t, study } = context;
  const name = comparedName(words, bestEstimateTable(comparedTables(study)));
  const lines = (caption: string, header: string, rows: Line[]) =>
    table<Line>(
      t(caption),
      [[t('capital.item'), (row) => row.name, 'words'], amount<Line>(context, header, (row) => row.amount)],
      rows,
    );
  return [
    paragraph([t('solvency.summary'), t('valuation.net-under', { table: name })]),
    chart(t('capital.charges'), chargesFigure(words, capital), 220),
    lines('capital.shocks', 'capital.loss', shockLines(words, capital)),
    lines('capital.requirements', 'capital.amount', requirementLines(words, capital)),
    facts(
      (['scrCoverage', 'mcrCoverage'] as const).map(
        (key) => capital[key] !== null && [t(`capital.${key}`), words.percent(capital[key], 0)],
      ),
    ),
    formula(solvencyFormula),
    paragraph([t('solvency.reference'), t('solvency.calibration-text')], 'aside'),
  ];
};

const simulated: Part = (context, { simulation }) => {
  if (!simulation) return null;
  const { words, t } = context;
  const { tails, adjustments, byAge, confidence, costOfCapital } = simulation;
  const level: Column<{ level: number }> = [
    t('simulation.level'),
    (row) => words.percent(row.level),
    'words',
  ];
  const chosen = adjustmentLevels.indexOf(confidence);
  return [
    paragraph(t('simulation.summary')),
    facts([
      [
        t('simulation.mean-and-error'),
        `${money(words, simulation.mean)} ± ${money(words, simulation.standardError)}`,
      ],
      [t('simulation.booked'), money(words, simulation.booked)],
      [t('simulation.above-booked'), words.percent(simulation.aboveBooked)],
    ]),
    chart(t('simulation.distribution'), outcomesFigure(words, simulation), 220),
    chart(t('simulation.convergence'), convergenceFigure(words, simulation), 200),
    table(
      t('simulation.tails'),
      [
        level,
        ['VaR', (row) => money(words, row.valueAtRisk)],
        ['TVaR', (row) => money(words, row.tailValueAtRisk)],
      ],
      tails,
    ),
    table(
      t('simulation.adjustment'),
      [
        level,
        [t('simulation.diversified'), (row) => money(words, row.diversified)],
        [t('simulation.summed'), (row) => money(words, row.summed)],
      ],
      adjustments,
      (row) => row.level === confidence,
    ),
    paragraph(
      t('simulation.by-cost-of-capital', {
        amount: money(words, costOfCapital.adjustment),
        level: costOfCapital.level,
      }),
    ),
    table(
      t('valuation.by-age'),
      [
        [t('axis.age'), (row) => bandName(row), 'words'],
        [
          t('simulation.adjustment-short', { level: confidence }),
          (row) => money(words, row.adjustments[chosen]),
        ],
      ],
      byAge,
    ),
  ];
};

const varied: Part = ({ words, t }, { sensitivities }) => [
  paragraph(t('sensitivity.summary')),
  table(
    t('sensitivity.chart'),
    [
      [t('sensitivity.assumption'), (row) => sensitivityName(words, row), 'words'],
      [t('valuation.measure.best-estimate'), (row) => signedMoney(words, row.bestEstimate)],
      [t('valuation.measure.reserve'), (row) => signedMoney(words, row.reserve)],
    ],
    sensitivities,
  ),
];

const basis: Part = ({ words, t, study }, { date, read, valued, exclusions, assumptions }) => {
  const { product } = study.valuation;
  const settings = valuationSettingLines(words, study, date, 'changed');
  return [
    paragraph(t(`product.${product}.summary`)),
    formula(productOf(product).formula),
    paragraph(t(`product.${product}.reference`), 'aside'),
    facts([
      [t('valuation.policies-read'), words.number(read, 0)],
      ...exclusions.map((exclusion): [string, string] => [
        describeExclusion(words, exclusion),
        words.number(exclusion.count, 0),
      ]),
      [t('valuation.policies-valued'), words.number(valued, 0)],
      ...settings.map(([, label, text]): [string, string] => [label, text]),
    ]),
    list(assumptions.map(words.notice)),
  ];
};

const parts: [title: string, write: Part][] = [
  ['step.valuation.reserves', reserves],
  ['step.valuation.care', carePart],
  ['step.valuation.accounts', accountsPart],
  ['dossier.valuation.changes', changes],
  ['solvency.title', solvency],
  ['step.valuation.simulation', simulated],
  ['step.valuation.sensitivities', varied],
  ['valuation.basis', basis],
  ['law.title', lawsPart],
];

export const valuationChapter: Writer = (context) => {
  const { words, t, results } = context;
  if (!results.valuation?.ok) return failureOf(words, results.valuation);
  const summary = results.valuation.value;
  return [
    paragraph(valuationHeadline(context, summary)),
    warnings(words, summary.warnings),
    parts.map(([title, write]) => section(t(title), write(context, summary))),
  ];
};
