import { closeTable } from '../finishing/close';
import type { MethodChoice } from '../finishing/method';
import { logistic, logit } from '../graduation/fitters/links';
import { sequence } from '../numerics/vectors';
import type { GenerationalTable, PeriodTable } from '../tables/table';
import { lastYearOf, rateOn, type Path } from './forecast';
import { spanOf } from './grid';
import { probabilityOf } from './likelihood';

/** logit q = a + b logit q* */
export interface Relation {
  a: number;
  b: number;
}

/** How a path becomes a closed table. */
export interface TablePlan {
  name: string;
  closure: MethodChoice;
  /** Null for the population's own table. */
  relation: Relation | null;
}

/** A closure needs rates under 1, which an extreme path could reach. */
const highestRate = 0.999;

export function probabilityOn(path: Path, age: number, year: number, relation: Relation | null): number {
  const { likelihood, ages, years } = path.projection;
  const q = Math.min(highestRate, probabilityOf(likelihood, rateOn(path, age - ages[0], year - years[0])));
  return relation ? Math.min(highestRate, logistic(relation.a + relation.b * logit(q))) : q;
}

/** The years after the data that these tables read: those that the youngest generation needs to reach the last age. */
export const yearsAhead = ({ ages, horizon }: Path['projection']) => horizon + ages.length - 1;

/**
 * Every generation from the oldest of `firstYear` to the one that reaches the first age at the horizon, each closed.
 * Rates are fitted in the years of the data and projected after; the table is silent before `firstYear`.
 */
export function generationalTable(path: Path, plan: TablePlan, firstYear = path.projection.years[0]) {
  const { ages, horizon } = path.projection;
  const [firstAge, lastAge] = spanOf(ages);
  const generations = sequence(firstYear - lastAge, lastYearOf(path.projection) + horizon - firstAge);
  const open: GenerationalTable = {
    kind: 'generational',
    name: plan.name,
    basis: 'exact',
    firstAge,
    firstGeneration: generations[0],
    q: generations.map((born) =>
      ages.map((age) =>
        born + age < firstYear ? null : probabilityOn(path, age, born + age, plan.relation),
      ),
    ),
  };
  return closeTable(open, plan.closure, lastAge);
}

export type View = 'period' | 'cohort';

/** The closed rates of `year`, or of the generation that is aged `age` in it, from that age on. */
export function ratesFrom(path: Path, plan: TablePlan, view: View, age: number, year: number) {
  const { ages, years } = path.projection;
  const yearAt = (other: number) => (view === 'period' ? year : Math.max(years[0], year + other - age));
  const open: PeriodTable = {
    kind: 'period',
    name: plan.name,
    basis: 'exact',
    firstAge: ages[0],
    q: ages.map((other) => probabilityOn(path, other, yearAt(other), plan.relation)),
  };
  return {
    firstAge: age,
    q: closeTable(open, plan.closure, ages[ages.length - 1]).table.q.slice(age - ages[0]),
  };
}
