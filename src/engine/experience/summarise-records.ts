import type { Checkpoint } from '../checkpoint';
import { notice, type Notice } from '../notice';
import { sum } from '../numerics/vectors';
import { amountBands } from './amount-bands';
import { auditWarnings, countsOf } from './audit/audit';
import type { RecordAudit } from './audit/records';
import { daysInYear, type Spells } from './audit/spells';
import { Batch } from './batch';
import { DurationTally, SegmentTally } from './breakdown-tallies';
import type { Categories } from './dataset';
import { lateReportingWarnings, RecentTally } from './late-reporting';
import { planOf, type ExposureSettings, type Plan } from './plan';
import { riskSetsOf } from './product-limit';
import { recordFlows } from './reconciliation';
import { describedColumns } from './selection';
import { pooled } from './strips';
import type { Experience } from './summary';
import { issueYearsOf } from './triangle';
import { YearTally } from './year-tally';

/** What the spells add up to, apart from their cells. */
class Totals {
  /** For each level: rows, time, and time × date. */
  readonly byLevel: Float64Array;
  deaths = 0;
  lateDeaths = 0;
  /** Rows of a person already counted. */
  furtherRows = 0;
  private readonly people: { codes: Int32Array; seen: Uint8Array } | null;

  constructor({ grouping, audit }: Plan) {
    const { ids, count } = audit.dataset;
    this.byLevel = new Float64Array(3 * grouping.levels.length);
    this.people =
      ids && ids.distinct < count ? { codes: ids.codes, seen: new Uint8Array(ids.distinct) } : null;
  }

  add({ count, row, level, start, end, share, events }: Batch): void {
    const { byLevel, people } = this;
    for (let at = 0; at < count; at++) {
      const time = share[at] * (end[at] - start[at]);
      byLevel[3 * level[at]]++;
      byLevel[3 * level[at] + 1] += time;
      byLevel[3 * level[at] + 2] += time * 0.5 * (start[at] + end[at]);
      this.deaths += events[at];
      if (events[at] > 1) this.lateDeaths += events[at] - 1;
      if (!people || people.codes[row[at]] < 0) continue;
      this.furtherRows += people.seen[people.codes[row[at]]];
      people.seen[people.codes[row[at]]] = 1;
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

// V8 discards compiled loops once the last object of their classes is collected. Keeping the latest tallies
// for as long as their audit spares the next change of period from compiling them again.
const latestTallies = new WeakMap<RecordAudit, unknown[]>();

export async function summariseRecords(
  audit: RecordAudit,
  settings: ExposureSettings,
  checkpoint: Checkpoint,
): Promise<Experience> {
  const plan = planOf(audit, settings);
  const { years, period, window } = plan;
  const segments = describedColumns(audit.dataset);
  const bands = bandsOf(audit.spells);
  const batch = new Batch(plan);
  const { positions, lost } = batch.cursor;
  const byYear = new YearTally(plan);
  const byDuration = window.scale === 'age' ? new DurationTally(plan) : null;
  const bySegment = segments.map(({ values }) => new SegmentTally(plan, values));
  const byAmount = bands && new SegmentTally(plan, bands);
  const issueYears = period && window.scale === 'duration' ? issueYearsOf(audit.spells, audit.fate) : null;
  const byIssueYear = issueYears && new SegmentTally(plan, issueYears);
  const recent = plan.months && new RecentTally(plan.months, positions, window.unit === 'month' ? 12 : 1);
  const riskSets = riskSetsOf(plan, plan.grouping.levels.length);
  const totals = new Totals(plan);
  const tallies = [byYear, byDuration, ...bySegment, byAmount, byIssueYear, recent, totals];
  latestTallies.set(audit, [batch, riskSets, ...tallies]);
  await batch.forEach(checkpoint, () => {
    for (const tally of tallies) tally?.add(batch);
    riskSets.add(batch, batch.level);
  });

  const cells = byYear.finish();
  const all = pooled(cells, [0, positions - 1]);
  const ownRates = all.deaths.map((deaths, at) => (deaths > 0 ? deaths / all.centralExposure[at] : 0));
  const recentMonths = recent?.finish(ownRates) ?? [];
  const total = (lane: number) => sum(totals.byLevel.filter((_, at) => at % 3 === lane));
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
      const [rows, time, moment] = totals.byLevel.subarray(3 * level);
      return {
        name,
        rows,
        rowsByYear: years && byYear.rows(level),
        meanYear: years && rows > 0 ? 1970 + moment / time / daysInYear : null,
        productLimit: settings.split === null ? null : riskSets.sums(level),
      };
    }),
    cells,
    byDuration: byDuration?.finish() ?? null,
    byAmount: bands && byAmount && { labels: bands.levels, strips: byAmount.finish() },
    ...(issueYears &&
      byIssueYear && { byIssueYear: { labels: issueYears.levels, strips: byIssueYear.finish() } }),
    bySegment: segments.map(({ name, values }, at) => ({
      name,
      labels: values.levels,
      strips: bySegment[at].finish(),
    })),
    productLimit: riskSets.sums(null),
    bands: [],
    recentMonths,
    findings: countsOf(audit),
    reconciliation: {
      ...recordFlows(plan, lost, totals.lateDeaths),
      used: { rows: total(0), deaths: totals.deaths, time: total(1) },
      timeUnit: period ? 'days' : 'years',
      lives: total(0) - totals.furtherRows,
      exposure: sum(all.centralExposure),
    },
    assumptions: assumptionsOf(plan),
    warnings: [...auditWarnings(audit), ...lateReportingWarnings(recentMonths)],
  };
}
