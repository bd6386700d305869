import { describe, expect, it } from 'vitest';
import type { Observations } from '../experience/observations';
import { attempt } from '../notice';
import { sequence } from '../numerics/vectors';
import { rateAt } from '../tables/rates';
import { backTest } from './back-test';
import { firstYearCriterion } from './first-year';
import { centralPath } from './forecast';
import { plausibilityWarnings } from './plausibility';
import { position } from './positioning';
import { tableDrawer } from './simulation/simulate';
import { generationalTable, ratesFrom } from './tables';
import { exactGrid, projected, sampleGrid, withCells } from './testing/grids';

const { grid, rate } = exactGrid();
const plan = { name: 'Test', closure: { method: 'exponential' }, relation: null };
const q = (age: number, year: number) => 1 - Math.exp(-rate(age, year));
const brass = (standard: number) => 1 / (1 + Math.exp(0.2 - 1.1 * Math.log(standard / (1 - standard))));

function portfolio(years: number[]): Observations {
  const positions = sequence(55, 80);
  const exposure = positions.map(() => 500);
  const counts = years.map((year) => ({
    deaths: positions.map((age) => (age < 60 || year < 2000 ? 400 : 500 * brass(q(age, year)))),
    centralExposure: exposure,
    initialExposure: exposure,
  }));
  const series = { ...counts[0], positions, crude: [] };
  const rest = { byDuration: null, bySegment: null, byAmount: null, meanYear: null, maleShare: null };
  return {
    measure: 'death',
    scale: 'age',
    basis: 'exact',
    series,
    byYear: { keys: years, counts },
    approximate: false,
    ...rest,
  };
}

describe('tables from a projection', () => {
  it('reads each generation along its diagonal, and closes it', () => {
    const path = centralPath(projected(grid));
    const { table } = generationalTable(path, plan);
    expect(rateAt(table, 70, { birthYear: 1980 })).toBeCloseTo(q(70, 2050), 8);
    expect(rateAt(table, 100, { birthYear: 1989 })).toBeCloseTo(q(89, 2078) ** (20 / 31), 7);
    expect(rateAt(table, 60, { birthYear: 1939 })).toBeNull();
    expect(table.q.map((row) => row.at(-1))).toEqual(sequence(1911, 1989).map(() => 1));
    expect(ratesFrom(path, plan, 'cohort', 65, 2025).q).toEqual(table.q[1960 - 1911].slice(5));
    expect(ratesFrom(path, plan, 'period', 65, 2025).q[10]).toBeCloseTo(q(75, 2025), 8);
  });

  it('recovers a portfolio’s Brass relation from the common cells alone, and applies it to every path', () => {
    const projection = projected(grid);
    const relation = position(projection, portfolio(sequence(1998, 2010)));
    expect(relation).toMatchObject({
      a: expect.closeTo(-0.2, 5),
      b: expect.closeTo(1.1, 5),
      years: [2000, 2010],
      warnings: [],
    });
    const futures = {
      projections: [projected(sampleGrid([60, 89], [1990, 2019]))],
      driftRisk: false,
      jumps: null,
      paths: 9,
      seed: 1,
    };
    const [own, national] = [relation, null].map((some) =>
      tableDrawer({ futures, plan: { ...plan, relation: some } }, 2020)(3),
    );
    const life = { birthYear: 1960 };
    expect(rateAt(own, 80, life)).toBeCloseTo(brass(Number(rateAt(national, 80, life))), 6);
  });

  it('positions a later portfolio on the forecast, with a warning, and refuses an earlier one', () => {
    expect(position(projected(grid), portfolio([2021])).warnings[0].code).toBe('positioning-on-forecast');
    expect(attempt(() => position(projected(grid), portfolio([1990]))).ok).toBe(false);
  });
});

describe('checks on a projection', () => {
  it('warns of mortality that rises and of ages that cross, and otherwise not', () => {
    expect(plausibilityWarnings(grid, projected(grid))).toEqual([]);
    const rising = withCells(grid, (age, year) =>
      age === 62 ? { deaths: 1e5 * rate(62, 2019) * 1.02 ** (year - 2019) } : {},
    );
    expect(plausibilityWarnings(rising, projected(rising))).toMatchObject([
      { code: 'projection-rises', parameters: { from: 62, to: 62 } },
      { code: 'projection-ages-cross', parameters: { age: 63 } },
    ]);
  });

  it('refuses a projection from the year in which a rate passes 100', () => {
    const soaring = withCells(grid, (age, year) =>
      age === 62 ? { deaths: 1e5 * 0.01 * 1.25 ** (year - 2019) } : {},
    );
    // 0.01 × 1.25ⁿ is 94 at n = 41, and 118 at n = 42.
    expect(attempt(() => projected(soaring, 'lc', 41)).ok).toBe(true);
    expect(attempt(() => projected(soaring, 'lc', 42))).toMatchObject({
      failure: { code: 'projection-runs-away', parameters: { age: 62, year: 2061 } },
    });
  });

  it('back-tests without seeing the later years', () => {
    const request = { model: 'lc', lastFitted: 2014, driftRisk: false };
    expect(backTest({ ...request, grid })).toMatchObject({ error: expect.closeTo(0, 7), coverage: 1 });
    const shocked = withCells(grid, (age, year) => (year > 2014 ? { deaths: 1.25e5 * rate(age, year) } : {}));
    expect(backTest({ ...request, grid: shocked })).toMatchObject({
      bias: expect.closeTo(0.25, 6),
      error: expect.closeTo(0.2, 6),
      coverage: 0,
    });
  });

  it('starts after the break in a trend, by the Booth–Maindonald–Smith criterion', () => {
    const long = sampleGrid([60, 79], [1965, 2019]);
    const broken = withCells(long, (age, year) => {
      const noise = 1 + 0.02 * Math.sin(age * 12.9 + year * age * 7.3);
      return { exposure: 1e5, deaths: 1e5 * noise * rate(age, Math.max(year, 1985)) };
    });
    const { best, years } = firstYearCriterion(broken);
    expect(best).toBeGreaterThanOrEqual(1985);
    expect(years).toEqual(sequence(1965, 1999));
  });
});
