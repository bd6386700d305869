import { notice, type Notice } from '../notice';

/** Rates by age from `firstAge`; null where the table is silent. */
export interface Curve {
  firstAge: number;
  q: readonly (number | null)[];
}

/** A step in ln q that is this far from those on both sides of it is a jump. */
const largestKink = 0.15;
/** Below this age, mortality may fall of itself. */
const risingFrom = 30;

function stepAfter({ firstAge, q }: Curve, age: number): number | null {
  const [here, next] = [q[age - firstAge], q[age + 1 - firstAge]];
  return here && next && next < 1 ? Math.log(next / here) : null;
}

/** Warns of a jump or a fall between `age` and the next. `join` is the step that made the join. */
export function joinWarnings(curve: Curve, age: number, join: 'extension' | 'closure' | 'margin'): Notice[] {
  const step = stepAfter(curve, age);
  if (step === null) return [];
  const parameters = {
    join: `finishing.join.${join}`,
    age,
    next: age + 1,
    change: Math.abs(Math.expm1(step)),
  };
  const beside = [stepAfter(curve, age - 1), stepAfter(curve, age + 1)].filter((other) => other !== null);
  const kinked = beside.length > 0 && beside.every((other) => Math.abs(step - other) > largestKink);
  if (step < -1e-9 && (kinked || age >= risingFrom)) return [notice('join-falls', parameters)];
  return kinked && step > 0 ? [notice('join-jumps', parameters)] : [];
}

/** The first age, from `from` on, whose rate is above the next. */
export function firstFall(curve: Curve, from: number): number | null {
  for (let age = from; age < curve.firstAge + curve.q.length; age++)
    if ((stepAfter(curve, age) ?? 0) < -1e-9) return age;
  return null;
}

/** Many generations raise the same warning: the first of each kind stands for the rest. */
export function oneOfEach(warnings: Notice[]): Notice[] {
  const kindOf = ({ code, parameters }: Notice) => `${code} ${parameters?.next ?? ''}`;
  return warnings.filter(
    (one, index) => warnings.findIndex((other) => kindOf(other) === kindOf(one)) === index,
  );
}
