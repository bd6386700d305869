import { attempt, type Notice, type Outcome } from '../notice';
import { commutations, lifeFunctions } from '../tables/life-functions';
import type { PeriodTable } from '../tables/table';
import { closeTable } from './close';
import { closures } from './closures/registry';
import type { MethodChoice } from './method';

export const expectancyAges = [60, 70, 80, 90, 100, 110];

export interface ClosureTrial {
  method: string;
  outcome: Outcome<{
    table: PeriodTable;
    pivot: number;
    omega: number;
    /** Curtate, at each of `expectancyAges`. */
    e: (number | null)[];
    warnings: Notice[];
  }>;
}

/** The choice that a change of method gives: a pivot or an ω set by the user carries over. */
export function switchedClosure({ method: current, settings = {} }: MethodChoice, method: string) {
  if (method === current) return { method, settings };
  const closure = closures.find(({ id }) => id === method);
  const carried = !closure ? [] : closure.fixedPivot ? ['omega'] : ['pivot', 'omega'];
  return {
    method,
    settings: Object.fromEntries(Object.entries(settings).filter(([key]) => carried.includes(key))),
  };
}

export function tryEveryClosure(
  open: PeriodTable,
  current: MethodChoice,
  lastFittedAge: number,
): ClosureTrial[] {
  return closures.map(({ id }) => ({
    method: id,
    outcome: attempt(() => {
      const { table, pivot, omega, warnings } = closeTable(open, switchedClosure(current, id), lastFittedAge);
      const lives = lifeFunctions(table);
      return {
        table,
        pivot,
        omega,
        warnings,
        e: expectancyAges.map((age) => lives[age - table.firstAge]?.e ?? null),
      };
    }),
  }));
}

interface Measures {
  q: number;
  e: number | null;
  annuityDue: number | null;
}

export interface ComparedAge {
  age: number;
  own: Measures;
  other: Measures | null;
  /** Own q over the other's; null where either closes its table. */
  ratio: number | null;
}

function measuresOf(table: PeriodTable, interest: number): Measures[] {
  const values = commutations(table, interest);
  return lifeFunctions(table).map(({ q, e }, index) => ({ q, e, annuityDue: values[index].annuityDue }));
}

export function compareTables(table: PeriodTable, otherTable: PeriodTable, interest: number): ComparedAge[] {
  const others = measuresOf(otherTable, interest);
  return measuresOf(table, interest).map((own, index) => {
    const age = table.firstAge + index;
    const other = others[age - otherTable.firstAge] ?? null;
    return {
      age,
      own,
      other,
      ratio: other && other.q > 0 && other.q < 1 && own.q < 1 ? own.q / other.q : null,
    };
  });
}
