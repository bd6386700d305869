import { sequence } from '../../numerics/vectors';
import {
  blendSetting,
  fitFromSetting,
  omegaSetting,
  pivotSetting,
  type Closure,
  type Trunk,
} from './closure';
import { fittingAges } from './fitting-ages';

const usualStart = 75;

function quadraticFit({ q, omega }: Trunk, ages: number[]) {
  const logs = ages.map((age) => Math.log(q(age)));
  const squares = ages.map((age) => (omega - age) ** 2);
  const total = (term: (index: number) => number) => ages.reduce((sum, _, index) => sum + term(index), 0);
  const c = total((i) => squares[i] * logs[i]) / total((i) => squares[i] ** 2);
  const mean = total((i) => logs[i]) / ages.length;
  const spread = total((i) => (logs[i] - mean) ** 2);
  const rSquared = spread > 0 ? 1 - total((i) => (logs[i] - c * squares[i]) ** 2) / spread : 0;
  return { c, rSquared, from: ages[0] };
}

/** At least six ages are kept, since a shorter run fits any curve. */
function bestFit(trunk: Trunk) {
  const earliest = Math.max(trunk.firstAge, Math.min(usualStart, trunk.pivot - 10));
  return sequence(earliest, Math.max(earliest, trunk.pivot - 5))
    .map((from) => quadraticFit(trunk, sequence(from, trunk.pivot)))
    .reduce((best, fit) => (fit.rSquared > best.rSquared ? fit : best));
}

export const denuitGoderniaux: Closure = {
  id: 'denuit-goderniaux',
  formula: String.raw`\ln q_x = c\,(\omega - x)^2`,
  settings: [
    pivotSetting,
    { ...omegaSetting, default: 130 },
    { ...fitFromSetting, keywords: ['best'], default: usualStart },
    { ...blendSetting, default: true },
  ],
  tail(trunk, settings) {
    const { c, rSquared, from } =
      settings['fit-from'] === 'best'
        ? bestFit(trunk)
        : quadraticFit(trunk, fittingAges(trunk, settings, 0, 1));
    return {
      from: trunk.pivot + 1,
      q: (age) => Math.exp(c * (trunk.omega - age) ** 2),
      parameters: { c, 'r-squared': rSquared, 'fit-from': from },
    };
  },
};
