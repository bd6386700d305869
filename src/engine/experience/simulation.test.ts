import { expect, test } from 'vitest';
import { dayOf } from '../calendar';
import { uninterrupted } from '../checkpoint';
import { randomStream } from '../numerics/random';
import { sum } from '../numerics/vectors';
import { muFromQ } from '../tables/rates';
import { statutoryTable } from '../tables/statutory';
import type { GenerationalTable } from '../tables/table';
import { estimators } from './estimators';
import { shortfallOf } from './late-reporting';
import { planOf } from './plan';
import { portraitOf } from './portrait';
import { simulateSample } from './samples';
import { simulateDeath } from './simulator';
import { recordsOf, studied } from './testing/studies';
import { productLimitByYear } from './yearly-product-limit';

const table = statutoryTable('TH00-02');
const force = (age: number) => muFromQ(table.q[age]);
const [from, to] = [dayOf(2012, 1, 1), dayOf(2019, 12, 31)];

function simulated(count: number, hazardOf: (birth: number) => typeof force = () => force) {
  const random = randomStream(7);
  return Array.from({ length: count }, () => {
    const entry = from + random.index(to - from);
    const contract = {
      entry,
      birth: entry - 20 * 365 - random.index(72 * 365),
      lastDay: Math.min(to, entry + random.index(4000)),
    };
    const death = simulateDeath(contract, hazardOf(contract.birth), random);
    return {
      birth: contract.birth,
      entry,
      exit: death ?? contract.lastDay,
      status: death === null ? 'other' : 'death',
    };
  });
}

test('a million lives give their table back, within the intervals at about 95 % of ages', async () => {
  const { rates, experience } = await studied(recordsOf(simulated(1_000_000)));
  for (const estimator of estimators.filter((id) => id !== 'central' && id !== 'actuarial')) {
    const rows = rates({ estimator }).rows.filter(({ position }) => position >= 20 && position < 100);
    const covered = rows.filter(
      ({ position, lower, upper }) => lower <= table.q[position] && table.q[position] <= upper,
    );
    // The central 99 % of a binomial on 80 ages at 0.95.
    expect(covered.length, estimator).toBeGreaterThanOrEqual(70);
    const weighted = (rateOf) => sum(rows.map((row) => rateOf(row) * row.centralExposure));
    expect(weighted((row) => row.q) / weighted((row) => table.q[row.position])).toBeCloseTo(1, 1.7);
  }
  const narrow = rates({ level: 0.5 }).rows.filter(
    ({ position, lower, upper }) => lower <= table.q[position] && table.q[position] <= upper,
  );
  expect(narrow.length).toBeLessThan(55);
  expect(shortfallOf(experience.recentMonths)).toBeNull();
});

test('Kaplan–Meier rates by year are those of each year studied alone', async () => {
  const records = recordsOf(simulated(220_000));
  const { checked, settings } = await studied(records, { to: '2019-12-31' });
  const byYear = await productLimitByYear(planOf(checked, settings), null, uninterrupted);
  const alone = (await studied(records, { from: '2016-01-01', to: '2016-12-31' })).experience.productLimit;
  const from40 = ({ first, survival }) => survival.slice(40 - first, 90 - first);
  expect(from40(byYear[2016 - 2012])).toEqual(from40(alone));
});

test('deaths missing from the last months are noticed, and factors restore them', async () => {
  const lives = simulated(100_000);
  const unreported = (life, row) =>
    life.status === 'death' && life.exit >= dayOf(2019, 10, 1) && row % 2 === 0;
  const late = recordsOf(
    lives.map((life, row) => (unreported(life, row) ? { ...life, exit: null, status: 'in-force' } : life)),
  );
  const period = { to: '2019-12-31' };
  const { experience } = await studied(late, period);
  expect(shortfallOf(experience.recentMonths)).toMatchObject({
    months: 3,
    cutOff: '2019-09-30',
    ratio: expect.closeTo(0.5, 1),
  });

  const restored = (await studied(late, { ...period, lateFactors: [2, 2, 2] })).experience;
  const reportedLate = lives.filter(
    (life, row) => life.status === 'death' && life.exit >= dayOf(2019, 10, 1) && row % 2 === 1,
  );
  expect(restored.reconciliation.used.deaths - experience.reconciliation.used.deaths).toBe(
    reportedLate.length,
  );
  expect(shortfallOf(restored.recentMonths)).toBeNull();
});

test('against the generational table that made them, lives show no effect of duration', async () => {
  const factor = (birthYear: number) => Math.exp(-0.05 * (birthYear - 1935));
  const q = Array.from({ length: 100 }, (_, at) =>
    table.q.map((rate) => 1 - (1 - rate) ** factor(1910 + at)),
  );
  const generational: GenerationalTable = { ...table, kind: 'generational', firstGeneration: 1910, q };
  const lives = simulated(
    150_000,
    (birth) => (age) => force(age) * factor(Math.floor(1970 + birth / 365.25)),
  );
  const { comparisons, total } = portraitOf(
    (await studied(recordsOf(lives))).experience,
    null,
    generational,
    0.999,
  );
  expect(comparisons[0].groups.length).toBeGreaterThan(6);
  const { ratio, expected } = total.versusReference;
  expect(comparisons[0].groups.filter(({ lower, upper }) => lower > ratio || upper < ratio)).toEqual([]);
  expect(sum(comparisons[0].groups.map((group) => group.expected)) / expected).toBeCloseTo(1, 9);
});

test('the borrowers are as described: large exposure, few deaths, selection and some bad rows', async () => {
  const { lives } = simulateSample('borrowers');
  const records = recordsOf(lives.map((life) => ({ ...life, sex: life.male ? 'male' : 'female' })));
  const { experience, found } = await studied(records);
  const { total, comparisons } = portraitOf(experience, null, table, 0.95);
  expect(Math.abs(total.exposure - 300_000)).toBeLessThan(10_000);
  expect(Math.abs(total.deaths - 220)).toBeLessThan(15);
  expect(total.maleShare).toBeCloseTo(0.52, 2);
  expect(comparisons[0].groups[0].ratio).toBeLessThan(total.versusReference.lower);
  expect(Object.keys(found)).toEqual(
    expect.arrayContaining(['missing-birth', 'entry-after-exit', 'duplicate', 'overlap']),
  );
});
