import type { Checkpoint } from '../checkpoint';
import { notice, type Notice } from '../notice';
import { sum } from '../numerics/vectors';
import { amountBands } from './amount-bands';
import { auditWarnings, countsOf } from './audit/audit';
import type { RecordAudit } from './audit/records';
import { daysInYear, type Spells } from './audit/spells';
import { calendarYear } from './clock';
import type { Categories } from './dataset';
import { lateReportingWarnings } from './late-reporting';
import { planOf, type ExposureSettings, type Plan } from './plan';
import { recordFlows } from './reconciliation';
import { describedColumns } from './selection';
import { pooled } from './strips';
import type { Experience } from './summary';
import { DurationTally, riskSetsOf, SegmentTally, YearTally, type Life } from './tallies';

const rowsBetweenCheckpoints = 100_000;

/** Visits the rows in blocks, so that the work reports progress and can be cancelled. */
export async function inBlocks(
  count: number,
  checkpoint: Checkpoint,
  visit: (first: number, end: number) => void,
) {
  for (let first = 0; first < count; first += rowsBetweenCheckpoints) {
    await checkpoint(first / count);
    visit(first, Math.min(count, first + rowsBetweenCheckpoints));
  }
}

function birthYearOf({ birth, entryAge, start }: Spells, row: number): number {
  if (birth) return calendarYear(birth[row]);
  return entryAge ? Math.floor(1970 + start[row] / daysInYear - entryAge[row]) : 0;
}

/** One pass over the records, feeding every tally. */
class Pass {
  readonly cursor;
  readonly byYear;
  readonly byDuration;
  readonly bySegment;
  readonly riskSets;
  readonly lastMonths;
  /** For each level: rows, time, and time × date. */
  readonly totals;
  deaths = 0;
  lateDeaths = 0;
  /** Rows of a person already counted. */
  furtherRows = 0;
  private readonly seen;
  private readonly life: Life = { row: 0, level: 0, amount: 0.5, events: 0.5, birthYear: 0 };

  constructor(
    private readonly plan: Plan,
    columns: Categories[],
  ) {
    const { ids, count } = plan.audit.dataset;
    this.cursor = plan.cursor();
    const { positions } = this.cursor;
    this.byYear = new YearTally(plan, positions);
    this.byDuration = plan.window.scale === 'age' ? new DurationTally(plan, positions) : null;
    this.bySegment = columns.map((column) => new SegmentTally(plan, positions, column));
    this.riskSets = riskSetsOf(plan, plan.grouping.levels.length);
    this.lastMonths = plan.lastMonths();
    this.totals = new Float64Array(3 * plan.grouping.levels.length);
    this.seen = ids && ids.distinct < count ? new Uint8Array(ids.distinct) : null;
  }

  visit(first: number, end: number): void {
    const { cursor, life, riskSets, lastMonths, bySegment, totals, seen } = this;
    const { amounts, grouping, audit, window } = this.plan;
    for (let row = first; row < end; row++) {
      if (!cursor.read(row)) continue;
      life.row = row;
      life.level = grouping.codes ? grouping.codes[row] : 0;
      life.amount = amounts ? amounts[row] : 1;
      life.events = cursor.event && lastMonths ? lastMonths.factorAt(cursor.end) : cursor.event;
      life.birthYear = window.scale === 'age' ? birthYearOf(audit.spells, row) : 0;
      this.byYear.add(cursor, life);
      this.byDuration?.add(cursor, life);
      for (let column = 0; column < bySegment.length; column++) bySegment[column].add(cursor, life);
      lastMonths?.add(cursor);
      riskSets.mark(life.level, cursor.from, life.amount);
      riskSets.mark(life.level, cursor.to, -life.amount);
      if (cursor.event) {
        riskSets.addEvent(life.level, cursor.to, life.events * life.amount);
        this.deaths += life.events;
        this.lateDeaths += life.events - 1;
      }
      const time = cursor.share * (cursor.end - cursor.start);
      totals[3 * life.level]++;
      totals[3 * life.level + 1] += time;
      totals[3 * life.level + 2] += (time * (cursor.start + cursor.end)) / 2;
      const id = seen && audit.dataset.ids ? audit.dataset.ids.codes[row] : -1;
      if (!seen || id < 0) continue;
      this.furtherRows += seen[id];
      seen[id] = 1;
    }
  }
}

function assumptionsOf({ period, audit: { spells }, window }: Plan): Notice[] {
  const assumptions = period?.toAssumed ? [notice('period-end-assumed', { date: period.to })] : [];
  if (window.scale === 'age' && spells.entryAge?.every((age) => Number.isNaN(age) || Number.isInteger(age)))
    assumptions.push(notice('entry-ages-taken-as-exact'));
  return assumptions;
}

const bandsByAmounts = new WeakMap<Float64Array, Categories | null>();

function bandsOf({ amount }: Spells): Categories | null {
  if (amount && !bandsByAmounts.has(amount)) bandsByAmounts.set(amount, amountBands(amount));
  return (amount && bandsByAmounts.get(amount)) ?? null;
}

export async function summariseRecords(
  audit: RecordAudit,
  settings: ExposureSettings,
  checkpoint: Checkpoint,
): Promise<Experience> {
  const plan = planOf(audit, settings);
  const { years, period, window } = plan;
  const segments = describedColumns(audit.dataset);
  const bands = bandsOf(audit.spells);
  const pass = new Pass(plan, [...segments.map(({ values }) => values), ...(bands ? [bands] : [])]);
  await inBlocks(audit.dataset.count, checkpoint, (first, end) => pass.visit(first, end));

  const { totals, riskSets } = pass;
  const cells = pass.byYear.strips();
  const all = pooled(cells, [0, pass.cursor.positions - 1]);
  const ownRates = all.deaths.map((deaths, at) => (deaths > 0 ? deaths / all.centralExposure[at] : 0));
  const recentMonths = pass.lastMonths?.months(ownRates) ?? [];
  const total = (lane: number) => sum(totals.filter((_, at) => at % 3 === lane));
  return {
    layout: audit.dataset.layout,
    measure: audit.measure,
    scale: window.scale,
    unit: window.unit,
    basis: window.basis,
    weight: settings.weight,
    period,
    years,
    split: settings.split,
    levels: plan.grouping.levels.map((name, level) => {
      const [rows, time, moment] = totals.subarray(3 * level);
      return {
        name,
        rows,
        rowsByYear: years && years.map((_, at) => pass.byYear.rows[level * years.length + at]),
        meanYear: years && rows > 0 ? 1970 + moment / time / daysInYear : null,
        productLimit: settings.split === null ? null : riskSets.sums(level),
      };
    }),
    cells,
    byDuration: pass.byDuration?.strips() ?? null,
    byAmount: bands && { labels: bands.levels, strips: pass.bySegment[segments.length].strips() },
    bySegment: segments.map(({ name, values }, at) => ({
      name,
      labels: values.levels,
      strips: pass.bySegment[at].strips(),
    })),
    productLimit: riskSets.sums(null),
    bands: [],
    recentMonths,
    findings: countsOf(audit),
    reconciliation: {
      ...recordFlows(plan, pass.cursor.lost, pass.lateDeaths),
      used: { rows: total(0), deaths: pass.deaths, time: total(1) },
      timeUnit: period ? 'days' : 'years',
      lives: total(0) - pass.furtherRows,
      exposure: sum(all.centralExposure),
    },
    assumptions: assumptionsOf(plan),
    warnings: [...auditWarnings(audit), ...lateReportingWarnings(recentMonths)],
  };
}
