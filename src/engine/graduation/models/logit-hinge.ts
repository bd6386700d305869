import { attempt, refuse } from '../../notice';
import { scannedMinimum } from '../../numerics/brent';
import { clamp, sequence } from '../../numerics/vectors';
import type { Settings } from '../../settings';
import { oldestAge } from '../../tables/table';
import { fitLogit, logitCriterion, solveLogit } from '../fitters/logit-regression';
import type { FitData, Model } from '../model';

const powers = [0.25, 4] as const;

const termsWith = (hinge: number, power: number) => (x: number) => [1, x, Math.max(0, x - hinge) ** power];

/** Five positions are kept clear at each end, where a hinge would only follow noise; fewer in a short range. */
function possibleHinges({ positions }: FitData): number[] {
  const margin = clamp(Math.floor(positions.length / 4), 1, 5);
  return sequence(positions[0] + margin, positions[positions.length - 1] - margin);
}

function bestPower(data: FitData, settings: Settings, hinge: number) {
  const errorWith = (power: number) => {
    const outcome = attempt(() => solveLogit(data, settings, termsWith(hinge, power)).error);
    return outcome.ok ? outcome.value : Infinity;
  };
  if (typeof settings.power === 'number')
    return { hinge, power: settings.power, error: errorWith(settings.power) };
  const { x, value } = scannedMinimum(errorWith, powers, 3, 1e-5);
  return { hinge, power: x, error: value };
}

export const logitHinge: Model = {
  id: 'logit-hinge',
  family: 'regression',
  formula: String.raw`\operatorname{logit} q_x = a + b x + c\,(x - x_c)_+^{\,p}`,
  settings: [
    {
      key: 'hinge',
      kind: 'number',
      min: 0,
      max: oldestAge,
      step: 1,
      slider: [15, 100],
      keywords: ['best'],
      default: 'best',
    },
    logitCriterion,
    {
      key: 'power',
      kind: 'number',
      min: 0.1,
      max: 10,
      step: 0.05,
      slider: powers,
      keywords: ['fitted'],
      default: 1,
      rare: true,
    },
  ],
  needsReference: false,
  scales: ['age', 'duration'],
  surfaces: [],
  explorers: [{ kind: 'sweep', setting: 'hinge', values: possibleHinges, criteria: ['error'] }],
  fit(data, settings) {
    const [first, last] = [data.positions[0], data.positions[data.positions.length - 1]];
    const given = settings.hinge;
    if (typeof given === 'number' && (given <= first || given >= last))
      refuse('fit-hinge-outside', { hinge: given, first, last });
    const tried = (typeof given === 'number' ? [given] : possibleHinges(data)).map((x) =>
      bestPower(data, settings, x),
    );
    const { hinge, power } = tried.toSorted((a, b) => a.error - b.error)[0] ?? { hinge: first, power: 1 };
    const found = { ...(given === 'best' && { hinge }), ...(settings.power === 'fitted' && { power }) };
    const estimate = fitLogit(data, settings, ['a', 'b', 'c'], termsWith(hinge, power));
    return {
      ...estimate,
      found,
      effectiveParameters: estimate.effectiveParameters + Object.keys(found).length,
    };
  },
};
