import { sexes } from '../experience/dataset';
import { exposureOf } from '../experience/observe';
import { compareLevels, sexColumn } from '../experience/selection';
import type { Experience, Period } from '../experience/summary';
import type { Cover } from '../finishing/margin';
import { notice, refuse, type Notice } from '../notice';
import { sum } from '../numerics/vectors';
import { actualExpected, type ActualExpected } from '../validation/actual-expected';
import { leastExpected } from '../validation/cells';
import { expecting, type Expectation } from './expected';
import type { Frozen } from './frozen';
import { bandOf, byFirstNumber, mixChanges, mixOf, type MixChange } from './mix';
import { trendOf, type Trend } from './trend';

export interface Grouped {
  by: 'year' | 'position' | 'segment' | 'amount';
  /** The column of a segment. */
  column: string | null;
  rows: (ActualExpected & { label: string })[];
}

/** Which side of 100 % the ratio is on, and whether its interval is too. */
export type Prudence = 'holds' | 'holds-weakly' | 'doubtful' | 'breached' | 'thin';

export interface Monitoring {
  period: Period | null;
  exposure: number;
  level: number;
  /** By lives, against the frozen table with its margin. */
  overall: ActualExpected;
  beforeMargin: ActualExpected | null;
  /** In money; its interval is approximate. */
  byAmounts: ActualExpected | null;
  prudence: Prudence;
  groups: Grouped[];
  trend: Trend | null;
  meanPosition: { before: number; now: number };
  mix: MixChange[];
  warnings: Notice[];
}

const usualValidityYears = 5;

function ratioOf(all: Expectation[], level: number): ActualExpected {
  const covered = all.filter((cell) => cell.covered);
  const [deaths, expected, variance] = (['deaths', 'expected', 'variance'] as const).map((key) =>
    sum(covered.map((cell) => cell[key])),
  );
  // Amounts are rescaled to the count of lives that would vary as much; by lives the scale is 1.
  const scale = expected > 0 ? variance / expected : 1;
  return {
    ...actualExpected({ deaths: deaths / scale, expected: expected / scale }, level),
    deaths,
    expected,
  };
}

export function prudenceOf({ expected, ratio, lower, upper }: ActualExpected, cover: Cover): Prudence {
  if (ratio === null || lower === null || upper === null) return 'thin';
  const [above, below] =
    cover === 'death' ? (['breached', 'holds'] as const) : (['holds', 'breached'] as const);
  if (lower > 1) return above;
  if (upper < 1) return below;
  if (expected < leastExpected) return 'thin';
  return (cover === 'death' ? ratio <= 1 : ratio >= 1) ? 'holds-weakly' : 'doubtful';
}

function groupsOf(
  extract: Experience,
  read: ReturnType<typeof expecting>['expectations'],
  level: number,
): Grouped[] {
  function rowsOf(
    cells: Expectation[],
    labelOf: (cell: Expectation) => string,
    order: (first: string, second: string) => number,
  ) {
    const groups = new Map<string, Expectation[]>();
    for (const cell of cells) {
      const label = labelOf(cell);
      if (!groups.has(label)) groups.set(label, []);
      groups.get(label)?.push(cell);
    }
    const rows = [...groups].map(([label, held]) => ({ label, ...ratioOf(held, level) }));
    return rows
      .filter(({ expected }) => expected > 0)
      .sort((first, second) => order(first.label, second.label));
  }
  const { years, bySegment, byAmount } = extract;
  const cells = read(extract.cells, true);
  const listed = (labels: readonly string[]) => (first: string, second: string) =>
    labels.indexOf(first) - labels.indexOf(second);
  const groups: Grouped[] = [
    {
      by: 'year',
      column: null,
      rows: years ? rowsOf(cells, ({ strip }) => String(strip.key), byFirstNumber) : [],
    },
    {
      by: 'position',
      column: null,
      rows: rowsOf(cells, ({ position }) => bandOf(extract, position), byFirstNumber),
    },
    { by: 'segment', column: sexColumn, rows: rowsOf(cells, ({ strip }) => sexes[strip.sex], listed(sexes)) },
    ...bySegment.map(({ name, labels, strips }): Grouped => ({
      by: 'segment',
      column: name,
      rows: rowsOf(read(strips, false), ({ strip }) => labels[strip.key], compareLevels),
    })),
    {
      by: 'amount',
      column: null,
      rows: byAmount
        ? rowsOf(
            read(byAmount.strips, false),
            ({ strip }) => byAmount.labels[strip.key],
            listed(byAmount.labels),
          )
        : [],
    },
  ];
  return groups.filter(({ by, rows }) => rows.length > (by === 'segment' || by === 'amount' ? 1 : 0));
}

function warningsOf(
  frozen: Frozen,
  { period, split, levels, cells: strips }: Experience,
  cells: Expectation[],
): Notice[] {
  const outside = cells.filter((cell) => !cell.covered && (cell.exposure > 0 || cell.deaths > 0));
  const lacking = levels.filter(
    ({ name }, level) =>
      split !== null &&
      strips.some((strip) => strip.level === level) &&
      !frozen.tables.some(({ segment }) => segment === name),
  );
  const expiry = String(parseInt(frozen.date) + usualValidityYears) + frozen.date.slice(4);
  return [
    ...(period && frozen.observedTo && period.from <= frozen.observedTo
      ? [notice('monitoring-overlap', { to: frozen.observedTo })]
      : []),
    ...(period && period.to > expiry ? [notice('monitoring-table-old', { date: frozen.date })] : []),
    ...(outside.length > 0
      ? [
          notice('monitoring-outside-table', {
            exposure: sum(outside.map((cell) => cell.exposure)),
            deaths: sum(outside.map((cell) => cell.deaths)),
          }),
        ]
      : []),
    ...lacking.map(({ name }) => notice('monitoring-new-segment', { segment: name })),
  ];
}

/** A later extract against the frozen tables, each segment against its own. `weighted` is the same extract by amounts. */
export function monitor(
  frozen: Frozen,
  extract: Experience,
  weighted: Experience | null,
  level: number,
): Monitoring {
  const held = (segment: string | null) => frozen.tables.find((table) => table.segment === segment);
  const withMargin = (segment: string | null) => held(segment)?.table;
  const withoutMargin = (segment: string | null) => held(segment)?.bestEstimate ?? withMargin(segment);
  const total = (experience: Experience, tableOf: typeof withMargin) =>
    ratioOf(expecting(experience, tableOf).expectations(experience.cells, true), level);

  const { expectations, warnings } = expecting(extract, withMargin);
  const cells = expectations(extract.cells, true);
  const overall = ratioOf(cells, level);
  if (overall.ratio === null) refuse('monitoring-no-exposure');
  const groups = groupsOf(extract, expectations, level);
  const years = groups.find(({ by }) => by === 'year')?.rows ?? [];
  const mix = mixOf(extract);
  return {
    period: extract.period,
    exposure: exposureOf(extract.cells),
    level,
    overall,
    beforeMargin: frozen.tables.some((table) => table.bestEstimate) ? total(extract, withoutMargin) : null,
    byAmounts: weighted && total(weighted, withMargin),
    prudence: prudenceOf(overall, frozen.cover),
    groups,
    trend: trendOf(
      years.map((row) => ({ ...row, year: Number(row.label) })),
      level,
    ),
    meanPosition: { before: frozen.mix.meanPosition, now: mix.meanPosition },
    mix: mixChanges(frozen.mix, mix),
    warnings: [...warningsOf(frozen, extract, cells), ...warnings, ...extract.warnings],
  };
}
