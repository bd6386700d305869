import { expect, test } from 'vitest';
import type { Observations } from '../experience/observations';
import { referenceFor } from './reference';
import type { LifeTable } from './table';

const counts = (...exposure: number[]) => ({
  deaths: [0, 0],
  centralExposure: exposure,
  initialExposure: exposure,
});
const observations: Observations = {
  measure: 'death',
  scale: 'age',
  basis: 'exact',
  series: { positions: [60, 61], crude: [0, null], ...counts(400, 0) },
  byYear: { keys: [2010, 2011], counts: [counts(300, 0), counts(100, 0)] },
  byDuration: { keys: [0, 1], counts: [counts(200, 0), counts(200, 0)] },
  bySegment: null,
  byAmount: null,
  meanYear: 2011.2,
  maleShare: 1,
  approximate: false,
};
const heading = { name: 'T', basis: 'exact', firstAge: 60 } as const;
const generational: LifeTable = {
  ...heading,
  kind: 'generational',
  firstGeneration: 1950,
  q: [
    [0.2, 0.3],
    [0.1, 0.25],
  ],
};

test('a generational reference keeps the expected deaths of each age', () => {
  const { q, byYear, warnings } = referenceFor(generational, observations);
  expect(q[60]).toBeCloseTo(1 - 0.8 ** 0.75 * 0.9 ** 0.25, 14);
  expect([q[59], q[61], q[62], q.length]).toEqual([null, 0.3, null, 131]);
  expect(byYear?.q.map((rates) => rates[60])).toEqual([0.2, 0.1]);
  expect(warnings).toEqual([]);
});

test('exposure outside the generations is reported, and data without years is refused', () => {
  const { warnings } = referenceFor({ ...generational, firstGeneration: 1951 }, observations);
  expect(warnings).toEqual([
    { code: 'reference-nearest-generation', parameters: { name: 'T', share: 0.75 } },
  ]);
  expect(() => referenceFor(generational, { ...observations, byYear: null, meanYear: null })).toThrow(
    'reference-needs-years',
  );
});

test('a select reference is weighted by duration', () => {
  const select: LifeTable = {
    ...heading,
    kind: 'select',
    firstEntryAge: 60,
    select: [[0.19]],
    q: [0.36, 0.5],
  };
  expect(referenceFor(select, observations).q[60]).toBeCloseTo(1 - 0.9 * 0.8, 14);
});

test('a reference is converted to the study’s age basis', () => {
  const period: LifeTable = { ...heading, kind: 'period', q: [0.19, 0.36] };
  expect(referenceFor(period, { ...observations, basis: 'nearest' }).q[61]).toBeCloseTo(1 - 0.9 * 0.8, 14);
});
