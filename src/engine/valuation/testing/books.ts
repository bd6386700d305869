import { fileURLToPath } from 'node:url';
import { csvColumns } from '../../../testing/reference';
import { dayOf, parseIsoDate } from '../../calendar';
import { uninterrupted } from '../../checkpoint';
import { resolveSettings, type Settings } from '../../settings';
import { statutoryTable } from '../../tables/statutory';
import type { PeriodTable } from '../../tables/table';
import { simulatedLaw } from '../care/simulated-laws';
import type { Basis } from '../mortality';
import type { Policies } from '../policies';
import { productOf } from '../products/registry';
import { samplePolicies } from '../sample';
import { duplicateRows, portfolioOf, screen } from '../screening';

export const date = dayOf(2025, 12, 31);

export const workedPath = (name: string) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

export function tableOfRates(q: number[], firstAge = 0): PeriodTable {
  return { kind: 'period', name: 'test', basis: 'exact', firstAge, q };
}

export const bySex: Basis = {
  name: 'TH/TF',
  all: null,
  male: statutoryTable('TH00-02'),
  female: statutoryTable('TF00-02'),
};

type Cell = string | number;
const words: Record<string, number> = { '': NaN, initial: 0, outstanding: 1, male: 1, female: 2 };

export function policiesOf(cells: Record<string, Cell[]>): Policies {
  const { id, ...others } = cells;
  const read = (cell: Cell) => (typeof cell === 'number' ? cell : (parseIsoDate(cell) ?? words[cell]));
  const count = Object.values(others)[0].length;
  return {
    count,
    lines: new Uint32Array(count).map((_, row) => row + 2),
    ids: id ? id.map(String) : null,
    columns: Object.fromEntries(
      Object.entries(others).map(([key, values]) => [key, Float64Array.from(values, read)]),
    ),
  };
}

export const workedPolicies = (product: string) => policiesOf(csvColumns(workedPath(`${product}.csv`)));

export function screened(id: string, policies: Policies, given: Settings, ...bases: Basis[]) {
  const product = productOf(id);
  const settings = resolveSettings(product.settings, given);
  const portfolio = portfolioOf(policies, product, date);
  const care = product.hasDependency
    ? [{ incidence: simulatedLaw('incidence'), continuance: simulatedLaw('continuance') }]
    : undefined;
  return screen(
    { portfolio, duplicates: duplicateRows(policies), product, settings, bases, care },
    uninterrupted,
  );
}

export async function bookOf(id: string, cells: Record<string, Cell[]>, given: Settings, basis: Basis) {
  return (await screened(id, policiesOf(cells), given, basis)).book;
}

export async function sampleBook(id: string, count: number, seed: number, given: Settings = {}) {
  const product = productOf(id);
  const policies = samplePolicies(product, count, date, seed);
  return (await screened(id, policies, { ...product.sample.settings, ...given }, bySex)).book;
}

export const relativeGap = (actual: number, expected: number) =>
  Math.abs(actual - expected) / (Math.abs(expected) || 1);
