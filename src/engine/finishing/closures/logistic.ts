import { logistic, logit } from '../../graduation/fitters/links';
import { refuse } from '../../notice';
import { leastSquares } from '../../numerics/least-squares';
import { sum } from '../../numerics/vectors';
import { qFromMu } from '../../tables/rates';
import type { Trunk } from './closure';

/**
 * μ = c + logistic(ln a + b(x + ½)) for a given c, by least squares on the logit of μ − c. The graduation models of the
 * same names maximise a likelihood of deaths, which a table does not have.
 */
export function logisticFit(trunk: Trunk, ages: number[], c: number) {
  const logits = ages.map((age) => {
    const force = trunk.mu(age) - c;
    return force < 1 ? logit(force) : refuse('closure-force-above-one', { age });
  });
  const line =
    leastSquares(
      ages.map((age) => [1, age - trunk.pivot]),
      logits,
    ) ?? refuse('closure-too-few-ages', { from: ages[0], pivot: trunk.pivot, needed: 2 });
  const [level, b] = line.coefficients;
  const mu = (age: number) => c + logistic(level + b * (age - trunk.pivot));
  return {
    a: Math.exp(level - b * (trunk.pivot + 0.5)),
    b,
    q: (age: number) => qFromMu(mu(age)),
    error: sum(ages.map((age) => Math.log(mu(age) / trunk.mu(age)) ** 2)),
  };
}
