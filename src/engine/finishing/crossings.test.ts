import { expect, test } from 'vitest';
import { sequence } from '../numerics/vectors';
import { tableCrossings } from './crossings';

/** Rates from 60 to 120 that equal 0.05 at `meeting`, whatever their slope. */
const rates = (slope: number, meeting: number) =>
  sequence(60, 120).map((age) => 0.05 * Math.exp(slope * (age - meeting)));
const heading = { name: '', basis: 'exact', firstAge: 60 } as const;
const crossed = (tableOf: (slope: number) => object) =>
  tableCrossings(
    [0.05, 0.06].map((slope) => ({ segment: String(slope), table: { ...heading, ...tableOf(slope) } })),
    'age',
  );

test.each([
  [90.5, [91]],
  [110, []],
])('tables that meet at %d cross at %j', (meeting, crossesAt) => {
  expect(crossed((slope) => ({ kind: 'period', q: rates(slope, meeting) }))).toMatchObject([
    { shared: [60, 100], crossesAt, generation: null },
  ]);
});

test('one generation that crosses is found', () => {
  const q = (slope: number) => [110, 80.5, 110].map((meeting) => rates(slope, meeting));
  expect(crossed((slope) => ({ kind: 'generational', firstGeneration: 1950, q: q(slope) }))).toMatchObject([
    { crossesAt: [81], generation: 1951 },
  ]);
});
