import { sequence } from '../numerics/vectors';
import { oldestAge, type GenerationalTable, type LifeTable, type PeriodTable } from './table';

export type Rate = number | null;

/** The constant force of mortality over a year of age; infinite where q is 1. */
export const muFromQ = (q: number) => -Math.log1p(-q);
export const qFromMu = (mu: number) => -Math.expm1(-mu);

/** Who a rate is for. Each kind of table reads what it needs and ignores the rest. */
export interface Life {
  birthYear?: number;
  /** The calendar year; without `birthYear`, the life is taken as born in year − age. */
  year?: number;
  /** Completed years since entry; without it, a select table gives its ultimate rates. */
  duration?: number;
}

export function lastAge(table: LifeTable): number {
  const ages = table.kind === 'generational' ? Math.max(...table.q.map((q) => q.length)) : table.q.length;
  return table.firstAge + ages - 1;
}

export function generationsOf(table: GenerationalTable): number[] {
  return table.q.map((_, index) => table.firstGeneration + index);
}

function birthYearOf(age: number, { birthYear, year }: Life): number | null {
  return birthYear ?? (year === undefined ? null : year - age);
}

/** q at a whole age; null where the table is silent. */
export function rateAt(table: LifeTable, age: number, life: Life = {}): Rate {
  if (table.kind === 'generational') {
    const born = birthYearOf(age, life);
    return born === null ? null : (table.q[born - table.firstGeneration]?.[age - table.firstAge] ?? null);
  }
  const select =
    table.kind === 'select' && life.duration !== undefined
      ? table.select[age - life.duration - table.firstEntryAge]?.[life.duration]
      : null;
  return select ?? table.q[age - table.firstAge] ?? null;
}

/** As `rateAt`, but a generation with no rate at this age borrows that of the nearest one that has. */
export function nearestRateAt(table: LifeTable, age: number, life: Life): Rate {
  const born = birthYearOf(age, life);
  if (table.kind !== 'generational' || born === null) return rateAt(table, age, life);
  const start = Math.min(Math.max(born - table.firstGeneration, 0), table.q.length - 1);
  const column = age - table.firstAge;
  for (let gap = 0; gap < table.q.length; gap++) {
    const q = table.q[start + gap]?.[column] ?? table.q[start - gap]?.[column] ?? null;
    if (q !== null) return q;
  }
  return null;
}

/** q at every age from 0 to 130. */
export function ratesByAge(table: LifeTable, life: Life = {}): Rate[] {
  return sequence(0, oldestAge).map((age) => rateAt(table, age, life));
}

/** The first unbroken run of rates, given by age from 0. It is empty if there is none. */
export function periodTable({ name, basis }: Pick<LifeTable, 'name' | 'basis'>, rates: Rate[]): PeriodTable {
  const firstAge = Math.max(
    0,
    rates.findIndex((rate) => rate !== null),
  );
  const q: number[] = [];
  for (const rate of rates.slice(firstAge)) {
    if (rate === null) break;
    q.push(rate);
  }
  return { kind: 'period', name, basis, firstAge, q };
}

/** The rates of one calendar year; for a select table, the ultimate rates. */
export function periodSlice(table: LifeTable, year: number): PeriodTable {
  return periodTable(table, ratesByAge(table, { year }));
}

/** The rates that one generation lives through. */
export function cohortSlice(table: LifeTable, birthYear: number): PeriodTable {
  return periodTable(table, ratesByAge(table, { birthYear }));
}

/** The select, then ultimate, rates of a life entering at this age. */
export function entrySlice(table: LifeTable, entryAge: number): PeriodTable {
  const rate = (age: number) => (age < entryAge ? null : rateAt(table, age, { duration: age - entryAge }));
  return periodTable(table, sequence(0, oldestAge).map(rate));
}

/** q_x = 1 − l_(x+1)/l_x. Survivors that reach 0 close the table; otherwise the last age has no rate. */
export function ratesFromSurvivors(survivors: number[]): number[] {
  const extinct = survivors.indexOf(0);
  const living = survivors.slice(0, extinct < 0 ? -1 : extinct);
  return living.map((l, index) => (l - survivors[index + 1]) / l);
}

/** Whether every life, of every generation, meets a q of 1. */
export function isClosed(table: LifeTable): boolean {
  const rows: Rate[][] = table.kind === 'generational' ? table.q : [table.q];
  return rows.every((q) => q.includes(1) || q.every((rate) => rate === null));
}
