import { lastAge, muFromQ, qFromMu, type Rate } from './rates';
import { oldestAge, type AgeBasis, type LifeTable } from './table';

/** Rewrites each rate from itself and its neighbours in age, at the same generation or duration. */
function mapRates<Table extends LifeTable>(
  table: Table,
  change: (q: number, younger: Rate, older: Rate) => number,
): Table {
  const alongAges = (rates: Rate[]) =>
    rates.map((q, index) =>
      q === null ? null : change(q, rates[index - 1] ?? null, rates[index + 1] ?? null),
    );
  if (table.kind === 'generational') return { ...table, q: table.q.map(alongAges) };
  if (table.kind === 'period') return { ...table, q: alongAges(table.q) };
  const at = (entry: number, duration: number) => table.select[entry]?.[duration] ?? null;
  const select = table.select.map((rates, entry) =>
    rates.map((q, duration) =>
      q === null ? null : change(q, at(entry - 1, duration), at(entry + 1, duration)),
    ),
  );
  return { ...table, q: alongAges(table.q), select };
}

/** Multiplies every q, up to 1. A closing q of 1 stays 1. */
export function scaleTable<Table extends LifeTable>(table: Table, factor: number): Table {
  return factor === 1 ? table : mapRates(table, (q) => (q === 1 ? 1 : Math.min(1, q * factor)));
}

/** The table whose q_x is the given one's q_(x + shift): a negative shift makes lives younger. */
export function shiftTable<Table extends LifeTable>(table: Table, shift: number): Table {
  if (shift === 0) return table;
  const start = table.firstAge - shift;
  const within = <Item>(items: Item[], first: number) =>
    items.slice(Math.max(0, -first), oldestAge + 1 - first);
  const firstAge = Math.max(0, start);
  if (table.kind === 'generational') return { ...table, firstAge, q: table.q.map((q) => within(q, start)) };
  const q = within(table.q, start);
  // A table pushed past the oldest age we hold still closes.
  if (lastAge(table) - shift > oldestAge && table.q.at(-1) === 1) q[q.length - 1] = 1;
  if (table.kind === 'period') return { ...table, firstAge, q };
  const entry = table.firstEntryAge - shift;
  return { ...table, firstAge, q, firstEntryAge: Math.max(0, entry), select: within(table.select, entry) };
}

/** The mean exact age at which "age x" begins, less x. */
const startOfAge: Record<AgeBasis, number> = { exact: 0, days: 0, nearest: -0.5, 'calendar-year': -0.5 };

/**
 * Moves a table half a year of age where the bases differ by that much, with a constant force in each year:
 * p = √(p_x p_(x±1)). An age whose neighbour is missing, or closes the table, keeps its rate.
 */
export function convertBasis<Table extends LifeTable>(table: Table, basis: AgeBasis): Table {
  if (basis === table.basis) return table;
  const move = startOfAge[basis] - startOfAge[table.basis];
  if (move === 0) return { ...table, basis };
  return mapRates({ ...table, basis }, (q, younger, older) => {
    const other = move < 0 ? younger : older;
    return other === null || other === 1 ? q : qFromMu((muFromQ(q) + muFromQ(other)) / 2);
  });
}
