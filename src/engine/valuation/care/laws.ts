import { qFromMu } from '../../tables/rates';

export const lawSexes = ['all', 'male', 'female'] as const;

/**
 * Of incidence: the yearly rates by age, from `age`. Of continuance: the rates of exit by duration, from 0,
 * of those who enter at `age` or later, until the next row of that sex.
 */
export interface LawRow {
  sex: (typeof lawSexes)[number];
  age: number;
  q: number[];
}

/** Outside a law, the nearest rate holds. */
export interface Law {
  /** Durations are months, and rates are monthly. */
  monthly: boolean;
  rows: LawRow[];
}

export const careLawKinds = ['incidence', 'continuance'] as const;
export type CareLawKind = (typeof careLawKinds)[number];

export const dependencyLevels = ['total', 'partial'] as const;
export type DependencyLevel = (typeof dependencyLevels)[number];

/** By level of dependency. A level without incidence only serves the claims already in payment. */
export type CareLaws = { incidence: Law | null; continuance: Law }[];

export function constantLaw(kind: CareLawKind, intensity: number): Law {
  const monthly = kind === 'continuance';
  return { monthly, rows: [{ sex: 'all', age: 0, q: [qFromMu(monthly ? intensity / 12 : intensity)] }] };
}

/** The rows for an index into `sexes`, by increasing age; none if the law needs a sex that is not known. */
export function rowsFor({ rows }: Law, sex: number): LawRow[] {
  const own = rows.filter((row) => row.sex === lawSexes[sex]);
  return (own.length > 0 ? own : rows.filter((row) => row.sex === 'all')).sort((a, b) => a.age - b.age);
}

export const heldRate = (q: number[], index: number) => q[Math.max(0, Math.min(index, q.length - 1))];

/** The chance of staying dependent through each month, until the last that differs. A shock scales the law's own rates. */
export function monthlyStay({ monthly }: Law, { q }: LawRow, factor = 1): number[] {
  const stay = q.map((rate) => (rate === 1 ? 0 : 1 - Math.min(1, factor * rate)));
  return monthly ? stay : stay.flatMap((chance) => new Array<number>(12).fill(chance ** (1 / 12)));
}

/** The share still dependent after 0, 1 … `months` months. */
export function continuanceCurve(law: Law, row: LawRow, months: number): number[] {
  const stay = monthlyStay(law, row);
  const curve = [1];
  for (let month = 0; month < months; month++) curve.push(curve[month] * heldRate(stay, month));
  return curve;
}
