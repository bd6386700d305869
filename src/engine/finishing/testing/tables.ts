import { sequence } from '../../numerics/vectors';
import type { PeriodTable } from '../../tables/table';

/** The table whose μ at each whole age is given. */
export function lawTable(mu: (age: number) => number, firstAge: number, lastAge: number): PeriodTable {
  const q = sequence(firstAge, lastAge).map((age) => 1 - Math.exp(-mu(age)));
  return { kind: 'period', name: 'Law', basis: 'exact', firstAge, q };
}

export const gompertz = (age: number) => 2e-5 * Math.exp(0.1 * age);

export const codesOf = ({ warnings }: { warnings: { code: string }[] }) => warnings.map(({ code }) => code);
