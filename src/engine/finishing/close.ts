import { attempt, notice, refuse, type Notice } from '../notice';
import { mean } from '../numerics/statistics';
import { clamp, sequence } from '../numerics/vectors';
import { resolveSettings, type Settings } from '../settings';
import { muFromQ } from '../tables/rates';
import type { GenerationalTable, LifeTable, SelectTable } from '../tables/table';
import { usualPivot, type Closure, type Trunk } from './closures/closure';
import { closureNamed } from './closures/registry';
import { firstFall, joinWarnings, oneOfEach, type Curve } from './joins';
import type { MethodChoice } from './method';

export interface Closed<Table> {
  table: Table;
  pivot: number;
  omega: number;
  /** For a generational table, those of its middle generation. */
  parameters: Record<string, number>;
  warnings: Notice[];
}

interface Plan {
  closure: Closure;
  settings: Settings;
  pivot: number;
  omega: number;
}

const lastOpenAge = ({ firstAge, q }: Curve) =>
  firstAge + q.findLastIndex((rate) => rate !== null && rate < 1);

/** With `roomy`, a pivot left to us and past 85 keeps ten years from the age that it must stay below. */
function planOf(choice: MethodChoice, lastAge: number, lastFittedAge: number, roomy: boolean) {
  const closure = closureNamed(choice.method);
  const settings = resolveSettings(closure.settings, choice.settings);
  const omega = Number(settings.omega);
  const limit = Math.min(omega, closure.pivotLimit?.(settings) ?? omega);
  const wished = typeof settings.pivot === 'number' ? settings.pivot : null;
  const usual = Math.max(usualPivot, lastFittedAge);
  const pivot =
    closure.fixedPivot ??
    wished ??
    Math.min(lastAge, usual < limit - (roomy ? 10 : 0) ? usual : Math.max(usualPivot, limit - 10));
  if (pivot >= limit) refuse('closure-pivot-too-late', { pivot, limit });
  if (pivot > lastAge) refuse('closure-pivot-past-table', { pivot, lastAge });
  const warnings: Notice[] = [];
  if (wished !== null && wished !== pivot) warnings.push(notice('closure-pivot-fixed', { pivot }));
  if (wished === null && !closure.fixedPivot && pivot !== usual)
    warnings.push(notice('closure-pivot-moved', { pivot, usual }));
  return { plan: { closure, settings, pivot, omega }, warnings };
}

/** Each rate within five years of the pivot becomes the geometric mean of the five rates around it. */
function blended(q: number[], pivotIndex: number): number[] {
  return q.map((rate, index) => {
    if (Math.abs(index - pivotIndex) > 5) return rate;
    const reach = Math.min(2, index, q.length - 1 - index);
    return Math.exp(mean(q.slice(index - reach, index + reach + 1).map(Math.log)));
  });
}

function closeRates(rates: readonly number[], firstAge: number, { closure, settings, pivot, omega }: Plan) {
  const q = (age: number) => {
    const rate = rates[age - firstAge];
    return rate > 0 && rate < 1 ? rate : refuse('closure-needs-rate', { age });
  };
  if (pivot < firstAge) refuse('closure-needs-rate', { age: pivot });
  const trunk: Trunk = { firstAge, pivot, omega, q, mu: (age) => muFromQ(q(age)) };
  const tail = closure.tail(trunk, settings);
  const joined = sequence(firstAge, omega).map((age) => {
    if (age < tail.from) return rates[age - firstAge];
    return age === omega ? 1 : clamp(tail.q(age), 0, 1);
  });
  const curve = { firstAge, q: settings.blend ? blended(joined, pivot - firstAge) : joined };
  const fall = firstFall(curve, tail.from);
  const warnings = [
    ...(tail.warnings ?? []),
    // Blending spreads a jump over several years without removing it, so the join is judged before it.
    ...joinWarnings({ firstAge, q: joined }, tail.from - 1, 'closure'),
    ...(fall === null ? [] : [notice('closure-falls', { age: fall })]),
  ];
  return { q: curve.q, parameters: tail.parameters, warnings };
}

/** Ages that a generation had passed before the table starts take the shape of the next generation's. */
function completed(row: Curve['q'], younger: Curve['q'] | undefined): Curve['q'] {
  const first = row.findIndex((rate) => rate !== null);
  const [own, theirs] = [row[first], younger?.[first]];
  if (!own || !theirs) return row;
  return row.map((rate, index) => {
    const borrowed = younger?.[index] ?? null;
    return index < first && borrowed !== null ? (borrowed * own) / theirs : rate;
  });
}

function closeGenerations(table: GenerationalTable, plan: Plan) {
  const { firstAge } = table;
  const whole: Curve['q'][] = [];
  for (let index = table.q.length - 1; index >= 0; index--)
    whole[index] = completed(table.q[index], whole[index + 1]);
  const closed = whole.map((row) => {
    if (lastOpenAge({ firstAge, q: row }) < plan.pivot) return null;
    const start = row.findIndex((rate) => rate !== null);
    return {
      start,
      ...closeRates(
        row.slice(start).map((rate) => rate ?? NaN),
        firstAge + start,
        plan,
      ),
    };
  });
  const q = table.q.map((row, generation) => {
    const first = row.findIndex((rate) => rate !== null);
    const result = closed[generation];
    return sequence(0, plan.omega - firstAge).map((index) => {
      const rate = result && index >= first ? result.q[index - result.start] : (row[index] ?? NaN);
      return Number.isNaN(rate) ? null : rate;
    });
  });
  const done = closed.filter((result) => result !== null);
  const open = table.q.filter((row, index) => !closed[index] && row.some((rate) => rate !== null)).length;
  const named = (warning: Notice, index: number) =>
    warning.code === 'closure-falls'
      ? notice('closure-falls-in-generation', {
          ...warning.parameters,
          generation: table.firstGeneration + index,
        })
      : warning;
  const warnings = oneOfEach(
    closed.flatMap((result, index) => result?.warnings.map((warning) => named(warning, index)) ?? []),
  );
  if (open > 0) warnings.push(notice('closure-generations-open', { open, pivot: plan.pivot }));
  return { q, parameters: done[done.length >> 1].parameters, warnings };
}

/** Past the pivot, select rates keep their ratio to the ultimate ones. */
function closeSelect(table: SelectTable, closed: number[], { pivot, omega }: Plan): SelectTable['select'] {
  return table.select.slice(0, omega + 1 - table.firstEntryAge).map((row, entry) =>
    row.map((rate, duration) => {
      const age = table.firstEntryAge + entry + duration;
      if (rate === null || age <= pivot) return rate;
      if (age >= omega) return age === omega ? 1 : null;
      const ultimate = table.q[age - table.firstAge];
      return Math.min(1, closed[age - table.firstAge] * (ultimate ? rate / ultimate : 1));
    }),
  );
}

function closeOnce<Table extends LifeTable>(
  table: Table,
  choice: MethodChoice,
  lastFittedAge: number,
  roomy: boolean,
): Closed<Table> {
  const given: LifeTable = table;
  const rows = given.kind === 'generational' ? given.q : [given.q];
  const lastAge = Math.max(...rows.map((q) => lastOpenAge({ firstAge: table.firstAge, q })));
  const { plan, warnings } = planOf(choice, lastAge, lastFittedAge, roomy);
  const finished = (changes: object, closed: Pick<Closed<Table>, 'parameters' | 'warnings'>) => ({
    table: { ...table, ...changes },
    pivot: plan.pivot,
    omega: plan.omega,
    parameters: closed.parameters,
    warnings: [...warnings, ...closed.warnings],
  });
  if (given.kind === 'generational') {
    const closed = closeGenerations(given, plan);
    return finished({ q: closed.q }, closed);
  }
  const closed = closeRates(given.q, given.firstAge, plan);
  const select = given.kind === 'select' ? { select: closeSelect(given, closed.q, plan) } : {};
  return finished({ q: closed.q, ...select }, closed);
}

/**
 * Replaces the rates above the pivot, in each generation, and ends the table with q = 1 at ω.
 * Left to us, the pivot is 85 or `lastFittedAge` if that is later.
 */
export function closeTable<Table extends LifeTable>(
  table: Table,
  choice: MethodChoice,
  lastFittedAge = 0,
): Closed<Table> {
  const falls = ({ warnings }: Closed<Table>) =>
    warnings.some(({ code }) => code.startsWith('closure-falls'));
  const closed = closeOnce(table, choice, lastFittedAge, false);
  if (!falls(closed)) return closed;
  // A pivot just short of a target age bends the curve so sharply that it turns down.
  const earlier = attempt(() => closeOnce(table, choice, lastFittedAge, true));
  return earlier.ok && !falls(earlier.value) ? earlier.value : closed;
}
