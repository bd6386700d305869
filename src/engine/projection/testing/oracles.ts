import { expect } from 'vitest';
import { referenceJson } from '../../../testing/reference';
import type { Settings } from '../../settings';

export { oracleGrid } from './oracle-grid';

export const oracle = (name: string, file: string) =>
  referenceJson(`oracles/stochastic/${name}/${file}.json`);

export const modelIdOf = (key: string) => key.toLowerCase().replace('_', '-');

export function settingsOf(name: string, link: string): Settings {
  const clip = name === 'thin-portfolio' ? 5 : 3;
  return link === 'log_on_initial_exposure' ? { clip, exposure: 'initial' } : { clip, link };
}

export function expectClose(found: number | null, expected: number, tolerance: number, label: string): void {
  expect(Math.abs((found ?? NaN) - expected), `${label}: ${found} for ${expected}`).toBeLessThanOrEqual(
    tolerance,
  );
}

/** Within a share of the largest expected value, with nulls in the same places. */
export function expectVector(
  found: (number | null)[],
  expected: (number | null)[],
  share: number,
  label: string,
) {
  expect(
    found.map((value) => value === null),
    label,
  ).toEqual(expected.map((value) => value === null));
  const largest = Math.max(...expected.map((value) => Math.abs(value ?? 0)));
  const gap = Math.max(...found.map((value, i) => Math.abs((value ?? 0) - (expected[i] ?? 0))));
  expect(gap / largest, label).toBeLessThanOrEqual(share);
}
