import { oldestAge } from '../../tables/table';
import type { Aggregates } from '../dataset';
import { Ledger, type Finding } from './ledger';
import { forEachRepeat } from './repeats';
import { aggregateRules, type ChosenTreatments, type Rule } from './rules';

export interface AggregateAudit {
  kind: 'aggregates';
  dataset: Aggregates;
  findings: Finding[];
  fate: Uint8Array;
}

/** E and E⁰ of a row. Where the file gives only one, E⁰ = E + D/2. */
export function exposuresAt({ deaths, centralExposure, initialExposure }: Aggregates, row: number) {
  const givenCentral = centralExposure?.[row] ?? NaN;
  const givenInitial = initialExposure?.[row] ?? NaN;
  const central = Number.isNaN(givenCentral) ? Math.max(0, givenInitial - deaths[row] / 2) : givenCentral;
  return { central, initial: Number.isNaN(givenInitial) ? central + deaths[row] / 2 : givenInitial };
}

function faultOf(aggregates: Aggregates, row: number): Rule | null {
  const { central, initial } = exposuresAt(aggregates, row);
  const deaths = aggregates.deaths[row];
  const keys = [aggregates.position[row], aggregates.duration?.[row] ?? 0];
  const year = aggregates.year?.[row] ?? 0;
  const oldest = aggregates.scale === 'age' ? oldestAge : 12 * oldestAge;
  if (![...keys, year, deaths, central].every(Number.isFinite)) return 'missing-figure';
  if (deaths < 0 || central < 0 || initial < 0) return 'negative-figure';
  if (keys.some((key) => key < 0 || key >= oldest + 1)) return 'position-out-of-range';
  if (deaths > 0 && central === 0) return 'deaths-without-exposure';
  return deaths > initial ? 'deaths-above-exposure' : null;
}

export function auditAggregates(aggregates: Aggregates, treatments: ChosenTreatments): AggregateAudit {
  const ledger = new Ledger(aggregates.count, treatments);
  for (let row = 0; row < aggregates.count; row++) {
    const rule = faultOf(aggregates, row);
    if (rule) ledger.flag(rule, row);
  }
  const { position, year, duration, sex, segments } = aggregates;
  const keys = [position, year, duration, sex, ...segments.map(({ values }) => values.codes)];
  forEachRepeat(
    keys.filter((column) => column !== null),
    ledger.fate,
    (row) => ledger.flag('repeated-cell', row),
  );
  const findings = ledger.findings(Object.keys(aggregateRules) as Rule[]);
  return { kind: 'aggregates', dataset: aggregates, findings, fate: ledger.fate };
}
