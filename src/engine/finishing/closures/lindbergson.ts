import { notice, refuse } from '../../notice';
import { brentMinimum } from '../../numerics/brent';
import { leastSquares } from '../../numerics/least-squares';
import { dot, sequence, sum } from '../../numerics/vectors';
import { qFromMu } from '../../tables/rates';
import { oldestAge } from '../../tables/table';
import {
  blendSetting,
  fitFromSetting,
  omegaSetting,
  pivotSetting,
  type Closure,
  type Trunk,
} from './closure';
import { fittingAges } from './fitting-ages';

/** With fewer ages than this on the line, its slope is that of the curve where it leaves it. */
const agesForOwnSlope = 3;
const usualBreak = 95;

/** Given b and the break, μ is linear in c, a and k. Errors are relative. */
function brokenMakeham(trunk: Trunk, ages: number[], forces: number[], start: number, b: number) {
  const ownSlope = start <= trunk.pivot - agesForOwnSlope;
  const terms = (age: number) => {
    const growth = Math.exp(b * Math.min(age - start, 0));
    const along = Math.max(age - start, 0);
    return ownSlope ? [1, growth, along] : [1, growth * (1 + b * along)];
  };
  const fit = leastSquares(
    ages.map(terms),
    forces,
    forces.map((force) => force ** -2),
  );
  if (!fit) return null;
  const [c, level, slope] = fit.coefficients;
  return {
    mu: (age: number) => dot(terms(age), fit.coefficients),
    error: sum(forces.map((force, index) => (fit.fitted[index] / force - 1) ** 2)),
    parameters: {
      a: level * Math.exp(-b * (start + 0.5)),
      b,
      c,
      k: ownSlope ? slope : level * b,
      'line-from': start,
    },
  };
}

function fitFrom(trunk: Trunk, ages: number[], start: number) {
  const forces = ages.map(trunk.mu);
  const fitWith = (b: number) => brokenMakeham(trunk, ages, forces, start, b);
  const fit = fitWith(brentMinimum((b) => fitWith(b)?.error ?? Infinity, 0.01, 0.3, 1e-8).x);
  return fit && fit.parameters.k > 0 ? fit : null;
}

/**
 * The break that fits best; null if Makeham alone does. Any wobble favours some break, and a line drawn from 80 is
 * far too light at 100, so one before 90 counts only if it removes 99 % of Makeham's squared error.
 */
function bestBreak(trunk: Trunk, ages: number[]): number | null {
  const errorOf = (start: number) => fitFrom(trunk, ages, start)?.error ?? Infinity;
  const unbroken = errorOf(trunk.pivot);
  const breaks = sequence(ages[0] + 10, trunk.pivot - agesForOwnSlope)
    .map((start) => ({ start, error: errorOf(start) }))
    .filter(({ start, error }) => error < (start < 90 ? 0.01 : 1) * unbroken);
  return breaks.sort((left, right) => left.error - right.error).at(0)?.start ?? null;
}

export const lindbergson: Closure = {
  id: 'lindbergson',
  formula: String.raw`\mu_x = c + a e^{b \min(x,\, w)} + k\,(x - w)_+`,
  settings: [
    pivotSetting,
    omegaSetting,
    {
      key: 'line-from',
      kind: 'number',
      min: 0,
      max: oldestAge,
      slider: [75, 110],
      integer: true,
      keywords: ['best'],
      default: 'best',
    },
    fitFromSetting,
    blendSetting,
  ],
  tail(trunk, settings) {
    const ages = fittingAges(trunk, settings, 25, 6);
    const given = settings['line-from'];
    const found = typeof given === 'number' ? null : bestBreak(trunk, ages);
    const start = typeof given === 'number' ? given : (found ?? Math.max(usualBreak, trunk.pivot));
    const fit =
      fitFrom(trunk, ages, start) ?? refuse('closure-no-rising-line', { from: ages[0], pivot: trunk.pivot });
    return {
      from: trunk.pivot + 1,
      q: (age) => qFromMu(fit.mu(age)),
      parameters: { ...fit.parameters, 'fit-from': ages[0] },
      warnings:
        given === 'best' && found === null
          ? [notice('closure-no-break', { pivot: trunk.pivot, age: start })]
          : [],
    };
  },
};
