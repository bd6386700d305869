import { sequence, sum } from '../numerics/vectors';
import { muFromQ, nearestRateAt, type Life } from '../tables/rates';
import type { LifeTable } from '../tables/table';
import { actualExpected, type ActualExpected } from '../validation/actual-expected';
import { sexes } from './dataset';
import { exposureOf, maleShareOf, viewOf } from './observe';
import { compareLevels, sexColumn } from './selection';
import { pooled } from './strips';
import type { Experience, Strip } from './summary';

export interface Totals {
  /** Rows observed; null for aggregates. */
  lives: number | null;
  exposure: number;
  deaths: number;
  /** The exposure-weighted mean age or duration. */
  meanPosition: number | null;
  maleShare: number | null;
  /** Null without a reference. */
  versusReference: ActualExpected | null;
}

export interface Comparison {
  kind: 'duration' | 'sex' | 'amount' | 'segment';
  /** A segment's header. */
  name: string;
  groups: (ActualExpected & { label: string })[];
}

export interface Portrait {
  total: Totals;
  byYear: (Totals & { year: number })[];
  positions: number[];
  /** Exposure and deaths along the positions, for each sex present. */
  pyramid: { sex: (typeof sexes)[number]; exposure: number[]; deaths: number[] }[];
  /** Exposure along the positions, for each of `byYear`. */
  heatmap: number[][];
  comparisons: Comparison[];
}

type Keyed = 'year' | 'duration' | 'label';

/** μ* for a cell. A generational table is read at year − age; in a breakdown, at the cell's mean birth year. */
function forceIn(table: LifeTable, strip: Strip, at: number, keyed: Keyed): number {
  const force = (life: Life) => muFromQ(nearestRateAt(table, strip.first + at, life) ?? NaN);
  if (keyed === 'year') return force({ year: strip.key });
  if (table.kind !== 'generational') return force(keyed === 'duration' ? { duration: strip.key } : {});
  const born = (strip.births?.[at] ?? NaN) / strip.centralExposure[at];
  if (!Number.isFinite(born)) return NaN;
  const [earlier, later] = [0, 1].map((step) => force({ birthYear: Math.floor(born) + step }));
  return earlier + (born % 1) * (later - earlier);
}

/** Over the ages where the table has a finite force. `spread` is the variance of the deaths under it. */
function expectedOn(table: LifeTable, strips: Strip[], keyed: Keyed) {
  let [deaths, expected, spread] = [0, 0, 0];
  for (const strip of strips) {
    const counts = strip.amounts ?? strip;
    counts.centralExposure.forEach((exposure, at) => {
      const force = forceIn(table, strip, at, keyed);
      if (!Number.isFinite(force)) return;
      deaths += counts.deaths[at];
      expected += exposure * force;
      spread += (strip.amounts?.squares[at] ?? exposure) * force;
    });
  }
  return { deaths, expected, spread };
}

/** By amounts, both counts are rescaled to behave like lives. */
function ratioOf(
  { deaths, expected, spread }: ReturnType<typeof expectedOn>,
  level: number,
  factor = 1,
): ActualExpected {
  const divisor = spread > 0 ? spread / expected : 1;
  return actualExpected({ deaths: deaths / divisor, expected: (factor * expected) / divisor }, level);
}

/** Durations from 10 years are pooled, or from sooner, down to 3, to gather 30 events. */
function durationLabels(strips: Strip[]): string[] {
  const eventsFrom = (years: number) =>
    sum(strips.filter(({ key }) => key >= years).flatMap(({ deaths }) => deaths));
  const last = sequence(3, 10).findLast((years) => eventsFrom(years) >= 30) ?? 3;
  return sequence(0, last).map((years) => (years < last ? String(years) : `${years}+`));
}

function comparisonsOf(
  experience: Experience,
  segment: string | null,
  table: LifeTable,
  level: number,
): Comparison[] {
  const { own, cells } = viewOf(experience, segment);
  const { byAmount, bySegment } = experience;
  const overall = expectedOn(table, cells, 'year').expected;

  function compared(strips: Strip[], keyed: Keyed, labels: string[], indexOf: (strip: Strip) => number) {
    // Birth years and year − age differ by about half a year: the groups are made to add up to the total.
    const factor = table.kind === 'generational' ? overall / expectedOn(table, strips, keyed).expected : 1;
    return labels.flatMap((label, index) => {
      const held = strips.filter((strip) => indexOf(strip) === index);
      return held.length > 0
        ? [{ label, ...ratioOf(expectedOn(table, held, keyed), level, factor || 1) }]
        : [];
    });
  }

  const byLabel = ({ labels, strips }: { labels: string[]; strips: Strip[] }) =>
    compared(own(strips), 'label', labels, ({ key }) => key);
  const byDuration = own(experience.byDuration ?? []);
  const durations = durationLabels(byDuration);
  const all: Comparison[] = [
    {
      kind: 'duration',
      name: '',
      groups: compared(byDuration, 'duration', durations, ({ key }) => Math.min(key, durations.length - 1)),
    },
    { kind: 'sex', name: sexColumn, groups: compared(cells, 'year', [...sexes], ({ sex }) => sex) },
    ...bySegment.map((column): Comparison => ({
      kind: 'segment',
      name: column.name,
      groups: byLabel(column).sort((a, b) => compareLevels(a.label, b.label)),
    })),
    { kind: 'amount', name: '', groups: byAmount ? byLabel(byAmount) : [] },
  ];
  return all.filter(({ groups }) => groups.length > 1);
}

/** Who is in the portfolio, and how it compares with `table`, which is on the study's age basis. */
export function portraitOf(
  experience: Experience,
  segment: string | null,
  table: LifeTable | null,
  level: number,
): Portrait {
  const { cells, range, levels } = viewOf(experience, segment);
  const positions = sequence(...range);
  const { scale, basis } = experience;
  const middle = scale === 'age' && (basis === 'nearest' || basis === 'calendar-year') ? 0 : 0.5;

  function totalsOf(strips: Strip[], rows: (number | null | undefined)[]): Totals {
    const { deaths, centralExposure } = pooled(strips, range);
    const exposure = exposureOf(strips);
    return {
      lives: experience.layout === 'aggregates' ? null : sum(rows.map((count) => count ?? 0)),
      exposure,
      deaths: sum(deaths),
      meanPosition:
        exposure > 0
          ? middle + sum(centralExposure.map((value, at) => value * positions[at])) / exposure
          : null,
      maleShare: maleShareOf(strips),
      versusReference: table && ratioOf(expectedOn(table, strips, 'year'), level),
    };
  }

  const years = experience.years ?? [];
  const inYear = (year: number) => cells.filter(({ key }) => key === year);
  return {
    total: totalsOf(cells, segment === null ? [experience.reconciliation.lives] : [levels[0].rows]),
    byYear: years.map((year, at) => ({
      year,
      ...totalsOf(
        inYear(year),
        levels.map(({ rowsByYear }) => rowsByYear?.[at]),
      ),
    })),
    positions,
    pyramid: sexes.flatMap((sex, index) => {
      const { centralExposure, deaths } = pooled(
        cells.filter((strip) => strip.sex === index),
        range,
      );
      return sum(centralExposure) > 0 ? [{ sex, exposure: centralExposure, deaths }] : [];
    }),
    heatmap: years.map((year) => pooled(inYear(year), range).centralExposure),
    comparisons: table ? comparisonsOf(experience, segment, table, level) : [],
  };
}
