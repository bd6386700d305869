import type { Notice } from '../../engine/notice';
import { adjustmentLevels } from '../../engine/valuation/simulation/risk-measures';
import { flows } from '../../engine/valuation/product';
import type { Liabilities } from '../../engine/valuation/value';
import { requirementLines, shockLines } from '../../figures/valuation/capital-lines';
import { bandName, comparedName, describeExclusion, sensitivityName } from '../../figures/valuation/names';
import { valuationSettingLines } from '../valuation-settings';
import type { WrittenCell } from '../../formats/write-csv';
import type { WrittenSheet } from '../../formats/write-xlsx';
import type { Words } from '../../i18n/words';
import type { Study } from '../../study/document';
import { comparedTables } from '../../study/valuation/choices';
import type { ValuationSummary } from '../../study/valuation/summary';
import { careSheets } from './care';
import { savingsSheets } from './savings';
import { formats, sheetOf, type SheetColumn } from './sheet';

type Line = [part: string, item: string, value: WrittenCell];

const amount = <Row>(header: string, value: (row: Row) => number): SheetColumn<Row> => [
  header,
  value,
  formats.amount,
];

function linesSheet({ t }: Words, name: string, lines: Line[], format?: string): WrittenSheet {
  const columns = [
    { header: t('valuation.part') },
    { header: t('capital.item') },
    { header: t('workbook.value'), format, width: format ? 20 : 80 },
  ];
  return { name, columns, rows: lines };
}

function tableSheets(words: Words, study: Study, summary: ValuationSummary): WrittenSheet[] {
  const { t } = words;
  const names = comparedTables(study).map((table) => comparedName(words, table));
  const bands = summary.tables.flatMap((table, index) => [
    { ...table, name: names[index], ages: t('common.total') },
    ...table.byAge.map((band) => ({ ...band, name: names[index], ages: bandName(band) })),
  ]);
  const years = summary.tables.flatMap(({ cashFlows }, index) =>
    cashFlows.map((year) => ({ ...year, name: names[index] })),
  );
  return [
    sheetOf<Liabilities & { name: string; ages: string }>(
      t('step.valuation.reserves'),
      [
        [t('valuation.table'), (row) => row.name],
        [t('axis.age'), (row) => row.ages],
        [t('step.valuation.policies'), (row) => row.policies],
        amount(t('valuation.measure.reserve'), (row) => row.reserve),
        amount(t('valuation.net-reserve'), (row) => row.netReserve),
        amount(t('valuation.measure.best-estimate'), (row) => row.bestEstimate),
        amount(t('valuation.net-best-estimate'), (row) => row.netBestEstimate),
      ],
      bands,
    ),
    sheetOf<(typeof years)[number]>(
      t('valuation.cash-flows'),
      [
        [t('valuation.table'), (row) => row.name],
        [t('axis.year'), (row) => row.year + 1],
        [t('valuation.in-force'), (row) => row.inForce, formats.figure],
        ...flows.map((flow) => amount<(typeof years)[number]>(t(`flow.${flow}`), (row) => row[flow])),
        amount(t('valuation.balance'), (row) => row.balance),
        amount(t('valuation.present-value'), (row) => row.presentValue),
      ],
      years,
    ),
  ];
}

function changeLines(
  words: Words,
  study: Study,
  { waterfall, estimationRisk: risk, sensitivities }: ValuationSummary,
): Line[] {
  const { t } = words;
  const measured = (title: string) => `${title} · ${t(`valuation.measure.${study.valuation.measure}`)}`;
  const lines: Line[] = [];
  if (waterfall) {
    const part = measured(t('valuation.waterfall'));
    const steps = waterfall.steps.map(({ step, change }): Line => [
      part,
      t(`valuation.waterfall.${step}`),
      change,
    ]);
    lines.push([part, t('valuation.current'), waterfall.start], ...steps, [
      part,
      t('valuation.final-table'),
      waterfall.end,
    ]);
  }
  if (risk) {
    const part = measured(t('valuation.estimation-risk'));
    lines.push(
      [part, t('valuation.standard-deviation'), risk.standardDeviation],
      [part, t('valuation.quantile', { level: (1 - risk.level) / 2 }), risk.lower],
      [part, t('valuation.quantile', { level: (1 + risk.level) / 2 }), risk.upper],
    );
  }
  return [
    ...lines,
    ...sensitivities.map((row): Line => [
      t('valuation.measure.best-estimate'),
      sensitivityName(words, row),
      row.bestEstimate,
    ]),
    ...sensitivities.map((row): Line => [
      t('valuation.measure.reserve'),
      sensitivityName(words, row),
      row.reserve,
    ]),
  ];
}

function capitalLines(words: Words, { capital }: ValuationSummary): Line[] {
  const { t } = words;
  const part = t('capital.requirements');
  return [
    ...shockLines(words, capital).map((line): Line => [t('capital.shocks'), line.name, line.amount]),
    [t('capital.shocks'), t('capital.diversification'), capital.diversification],
    ...requirementLines(words, capital).map((line): Line => [part, line.name, line.amount]),
    ...(['scrCoverage', 'mcrCoverage'] as const).map((key): Line => {
      const ratio = capital[key];
      return [part, `${t(`capital.${key}`)} (%)`, ratio && 100 * ratio];
    }),
  ];
}

function simulationLines(words: Words, simulation: NonNullable<ValuationSummary['simulation']>): Line[] {
  const { t, percent } = words;
  const [whole, adjustment] = [t('simulation.distribution'), t('simulation.adjustment')];
  const { costOfCapital } = simulation;
  return [
    [whole, t('simulation.mean'), simulation.mean],
    [whole, t('simulation.standard-error'), simulation.standardError],
    [whole, t('valuation.standard-deviation'), simulation.standardDeviation],
    [whole, t('simulation.booked'), simulation.booked],
    [whole, `${t('simulation.above-booked')} (%)`, 100 * simulation.aboveBooked],
    ...simulation.tails.map(({ level, valueAtRisk }): Line => ['VaR', percent(level), valueAtRisk]),
    ...simulation.tails.map(({ level, tailValueAtRisk }): Line => ['TVaR', percent(level), tailValueAtRisk]),
    ...(['diversified', 'summed'] as const).flatMap((kind) =>
      simulation.adjustments.map((row): Line => [
        `${adjustment} · ${t(`simulation.${kind}`)}`,
        percent(row.level),
        row[kind],
      ]),
    ),
    [
      `${adjustment} · ${t('simulation.cost-of-capital')}`,
      percent(costOfCapital.level),
      costOfCapital.adjustment,
    ],
    ...simulation.byAge.flatMap((band) =>
      adjustmentLevels.map((level, index): Line => [
        `${adjustment} · ${bandName(band)}`,
        percent(level),
        band.adjustments[index],
      ]),
    ),
  ];
}

function basisLines(words: Words, study: Study, summary: ValuationSummary): Line[] {
  const { t } = words;
  const part = t('step.valuation.policies');
  const { annuityFloor: floor } = summary;
  const remarks = [...summary.assumptions, ...summary.warnings].map(words.notice);
  if (floor?.below === 0)
    remarks.push(t('valuation.floor-met', { count: floor.policies, table: floor.table }));
  return [
    [part, t('valuation.policies-read'), summary.read],
    [part, t('valuation.policies-valued'), summary.valued],
    ...summary.exclusions.map((exclusion): Line => [
      t('valuation.policies-excluded'),
      describeExclusion(words, exclusion),
      exclusion.count,
    ]),
    ...valuationSettingLines(words, study, summary.date),
    ...remarks.map((remark): Line => [t('step.valuation'), t('workbook.remark'), remark]),
  ];
}

export function valuationSheets(
  words: Words,
  study: Study,
  summary: ValuationSummary | null,
): WrittenSheet[] {
  if (!summary) return [];
  const { t } = words;
  const { simulation } = summary;
  return [
    ...tableSheets(words, study, summary),
    ...savingsSheets(words, summary),
    ...careSheets(words, summary),
    linesSheet(words, t('valuation.changes'), changeLines(words, study, summary), formats.amount),
    linesSheet(words, t('solvency.title'), capitalLines(words, summary), formats.amount),
    ...(simulation
      ? [
          linesSheet(
            words,
            t('step.valuation.simulation'),
            simulationLines(words, simulation),
            formats.amount,
          ),
        ]
      : []),
    linesSheet(words, t('valuation.basis'), basisLines(words, study, summary)),
  ];
}

/** A valuation that is refused does not hold back the rest of the workbook. */
export function refusedValuationSheet(words: Words, failure: Notice): WrittenSheet {
  const name = words.t('step.valuation');
  return linesSheet(words, name, [[name, words.t('workbook.remark'), words.notice(failure)]]);
}
