import { sequence, sum } from '../numerics/vectors';
import { muFromQ, nearestRateAt } from '../tables/rates';
import type { AgeBasis, LifeTable } from '../tables/table';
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

/** How far the mean exact age of those counted at x lies above x. */
const middleOf = (basis: AgeBasis) => (basis === 'nearest' || basis === 'calendar-year' ? 0 : 0.5);

/** μ* for a cell. A generational table is read at year − age; in a breakdown, at the mean of that over the cell. */
function forceIn(
  table: LifeTable,
  strip: Strip,
  at: number,
  keyed: Keyed,
  meanYear: number | undefined,
): number {
  const age = strip.first + at;
  const duration = keyed === 'duration' ? strip.key : undefined;
  const force = (birthYear?: number, year?: number) =>
    muFromQ(nearestRateAt(table, age, { birthYear, year, duration }) ?? NaN);
  if (keyed === 'year' || !strip.births) return force(undefined, keyed === 'year' ? strip.key : meanYear);
  const born = strip.births[at] / strip.centralExposure[at] + middleOf(table.basis);
  if (table.kind !== 'generational' || !Number.isFinite(born)) return force(undefined, meanYear);
  const earlier = Math.floor(born);
  return force(earlier) + (born - earlier) * (force(earlier + 1) - force(earlier));
}

/** Over the ages where the table has a finite force. By amounts, both counts are rescaled to behave like lives. */
function against(
  table: LifeTable,
  strips: Strip[],
  keyed: Keyed,
  level: number,
  meanYear?: number,
): ActualExpected {
  let [deaths, expected, spread] = [0, 0, 0];
  for (const strip of strips) {
    const counts = strip.amounts ?? strip;
    counts.centralExposure.forEach((exposure, at) => {
      const force = forceIn(table, strip, at, keyed, meanYear);
      if (!Number.isFinite(force)) return;
      deaths += counts.deaths[at];
      expected += exposure * force;
      spread += (strip.amounts?.squares[at] ?? exposure) * force;
    });
  }
  const divisor = spread > 0 ? spread / expected : 1;
  return actualExpected({ deaths: deaths / divisor, expected: expected / divisor }, level);
}

const durationsShown = 15;

function comparisonsOf(
  experience: Experience,
  segment: string | null,
  table: LifeTable,
  level: number,
): Comparison[] {
  const { own, cells, levels } = viewOf(experience, segment);
  const { byDuration, byAmount, bySegment } = experience;
  const dated = levels.find(({ meanYear }) => meanYear !== null)?.meanYear;
  const compared = (strips: Strip[], keyed: Keyed, labels: string[], indexOf: (strip: Strip) => number) =>
    labels.flatMap((label, index) => {
      const held = own(strips).filter((strip) => indexOf(strip) === index);
      return held.length > 0
        ? [{ label, ...against(table, held, keyed, level, dated ? Math.floor(dated) : undefined) }]
        : [];
    });
  const byLabel = ({ labels, strips }: { labels: string[]; strips: Strip[] }) =>
    compared(strips, 'label', labels, ({ key }) => key);
  const durations = sequence(0, durationsShown).map((years) =>
    years < durationsShown ? String(years) : `${years}+`,
  );
  const all: Comparison[] = [
    {
      kind: 'duration',
      name: '',
      groups: compared(byDuration ?? [], 'duration', durations, ({ key }) => Math.min(key, durationsShown)),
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
  const middle = experience.scale === 'age' ? middleOf(experience.basis) : 0.5;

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
      versusReference: table && against(table, strips, 'year', level),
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
