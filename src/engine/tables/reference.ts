import type { Breakdown, Observations } from '../experience/observations';
import { notice, refuse, type Notice } from '../notice';
import { sequence } from '../numerics/vectors';
import { convertBasis } from './adjust';
import { muFromQ, nearestRateAt, qFromMu, rateAt, type Life, type Rate } from './rates';
import { oldestAge, type LifeTable } from './table';

/** A table as one set of observations meets it. */
export interface Reference {
  /** On the observations' age basis. */
  table: LifeTable;
  /** q* at every age from 0 to 130; null outside the table. */
  q: Rate[];
  /** `q[k]` is q* by age from 0 to 130 in `years[k]`, the observations' years; null without them. */
  byYear: { years: number[]; q: Rate[][] } | null;
  warnings: Notice[];
}

const ages = sequence(0, oldestAge);

interface Cell {
  life: Life;
  exposure: number;
}

function exposedCells(
  breakdown: Breakdown<number> | null,
  position: number,
  by: 'year' | 'duration',
): Cell[] {
  if (!breakdown) return [];
  return breakdown.keys
    .map((key, index) => ({
      life: { [by]: key },
      exposure: breakdown.counts[index].centralExposure[position] ?? 0,
    }))
    .filter(({ exposure }) => exposure > 0);
}

/** The rate that gives the same expected deaths as the cells' own rates. */
function weightedRate(table: LifeTable, age: number, cells: Cell[]): Rate {
  let [expected, total] = [0, 0];
  for (const { life, exposure } of cells) {
    const q = nearestRateAt(table, age, life);
    if (q === null) continue;
    expected += exposure * muFromQ(q);
    total += exposure;
  }
  return total > 0 ? qFromMu(expected / total) : null;
}

function borrowingWarnings(table: LifeTable, cellsByAge: Cell[][]): Notice[] {
  let [borrowed, total] = [0, 0];
  cellsByAge.forEach((cells, age) => {
    for (const { life, exposure } of cells) {
      total += exposure;
      if (rateAt(table, age, life) === null && nearestRateAt(table, age, life) !== null) borrowed += exposure;
    }
  });
  return borrowed > 0
    ? [notice('reference-nearest-generation', { name: table.name, share: borrowed / total })]
    : [];
}

/**
 * A generational table is read at birth year = year − age, and a select one by duration, each weighted by the
 * exposure at that age. An age without exposure takes the study's mean year, or the ultimate rate.
 */
export function referenceFor(given: LifeTable, observations: Observations): Reference {
  const { scale, basis, series, byYear, byDuration, meanYear } = observations;
  const table = scale === 'age' ? convertBasis(given, basis) : given;
  const generational = table.kind === 'generational';
  const years = byYear?.keys ?? [];
  const middleYear = meanYear ?? years.at(years.length / 2);
  if (generational && middleYear === undefined) refuse('reference-needs-years', { name: table.name });

  const breakdown = generational ? byYear : table.kind === 'select' ? byDuration : null;
  const cellsByAge = ages.map((age) =>
    exposedCells(breakdown, age - series.positions[0], generational ? 'year' : 'duration'),
  );
  const usual = middleYear === undefined ? {} : { year: Math.floor(middleYear) };
  const q = ages.map((age) => weightedRate(table, age, cellsByAge[age]) ?? nearestRateAt(table, age, usual));
  const inYear = (year: number) =>
    generational ? ages.map((age) => nearestRateAt(table, age, { year })) : q;
  const warnings = borrowingWarnings(table, cellsByAge);
  if (table.kind === 'select' && !byDuration)
    warnings.push(notice('reference-ultimate-only', { name: table.name }));
  return { table, q, byYear: byYear && { years, q: years.map(inYear) }, warnings };
}
