import { notice, refuse, type Notice } from '../../notice';
import { bfgs } from '../../numerics/bfgs';
import { scannedMinimum } from '../../numerics/brent';
import { nelderMead } from '../../numerics/nelder-mead';
import { clamp, dot, sequence, sum } from '../../numerics/vectors';
import type { ChoiceSetting, NumberSetting, SettingValue } from '../../settings';
import type { Estimate, SweepExplorer } from '../model';
import { predict, smooth, type Smooth, type Smoother } from './smoother';

/** Past the upper limit, rounding error corrupts the criteria. */
const [leastLambda, greatestLambda] = [1e-3, 1e8];
const criterionNames = ['reml', 'gcv', 'aic', 'bic'] as const;

export const orderSetting: ChoiceSetting = {
  key: 'order',
  kind: 'choice',
  options: [1, 2, 3, 4],
  default: 2,
};

export const lambdaSetting: NumberSetting = {
  key: 'lambda',
  kind: 'number',
  min: 0,
  max: 1e12,
  log: true,
  slider: [1e-2, greatestLambda],
  keywords: criterionNames,
  default: 'reml',
};

export const lambdaExplorer: SweepExplorer = {
  kind: 'sweep',
  setting: 'lambda',
  values: ({ grid }) =>
    grid ? [] : sequence(-6, 24).map((third) => Number((10 ** (third / 3)).toPrecision(2))),
  across: 'order',
  criteria: criterionNames,
};

/** The Poisson deviance of a fit, which for least squares is not the one it minimises. */
type Misfit = (fit: Smooth) => number;

// For least squares the variance is profiled out, and so the penalised sum of squares enters by its logarithm.
function restrictedLikelihood({ smoother, lambdas, deviance, roughness, factor }: Smooth): number {
  const { penalty, response } = smoother;
  const objective = deviance + roughness;
  const misfit = response.linear ? (response.observed - penalty.nullity) * Math.log(objective) : objective;
  const volume = factor.logDeterminant - penalty.logPseudoDeterminant(lambdas).value;
  return (misfit + volume - penalty.nullity * Math.log(2 * Math.PI)) / 2;
}

/** Its derivative in each ln λ, with the change in the weights (Wood, 2011), and those of the coefficients. */
function restrictedSlopes(fit: Smooth) {
  const { smoother, lambdas, coefficients } = fit;
  const { penalty, response, basis } = smoother;
  const precision = response.linear
    ? (response.observed - penalty.nullity) / (fit.deviance + fit.roughness)
    : 1;
  const { slopes } = penalty.logPseudoDeterminant(lambdas);
  const leverages = fit.leverages();
  return lambdas.map((lambda, axis) => {
    const { value, pull } = penalty.apply(
      lambdas.map((_, k) => (k === axis ? lambda : 0)),
      coefficients,
    );
    const reweighting = response.linear ? 0 : -dot(leverages, predict(basis, fit.factor.solve(pull)));
    return (
      (precision * value + lambda * penalty.trace(axis, fit.covariance) + reweighting - slopes[axis]) / 2
    );
  });
}

function criterionOf(fit: Smooth, name: string, misfit: Misfit): number {
  if (name === 'reml') return restrictedLikelihood(fit);
  const cells = fit.smoother.response.observed;
  const parameters = fit.effectiveParameters();
  if (name === 'gcv') return (cells * fit.deviance) / (cells - parameters) ** 2;
  return misfit(fit) + (name === 'aic' ? 2 : Math.log(cells)) * parameters;
}

/** Tries values of λ, each fit starting from the one before, and keeps the best. */
class Search {
  latest: Smooth | null = null;
  best: Smooth | null = null;
  private least = Infinity;

  constructor(
    private readonly smoother: Smoother,
    private readonly name: string,
    private readonly misfit: Misfit,
  ) {}

  at(lambdas: number[]): number {
    this.latest = smooth(this.smoother, lambdas, this.best?.coefficients);
    const value = this.latest ? criterionOf(this.latest, this.name, this.misfit) : Infinity;
    if (value < this.least) [this.best, this.least] = [this.latest, value];
    return Number.isNaN(value) ? Infinity : value;
  }
}

const lambdaOf = (logarithm: number) =>
  logarithm >= Math.log(greatestLambda) ? greatestLambda : Math.max(leastLambda, Math.exp(logarithm));

function searchPair(search: Search, name: string, { response, basis }: Smoother): boolean {
  const meanWeight = sum(basis.map((_, cell) => response.weight(cell, response.level))) / basis.length;
  const guess = Math.log(clamp(300 * Math.sqrt(meanWeight), 1, 1e6));
  const objective = (point: number[]) => search.at(point.map(lambdaOf));
  const gradient = (point: number[]) =>
    (search.latest ? restrictedSlopes(search.latest) : [NaN, NaN]).map((slope, axis) => {
      const outwards =
        slope < 0 ? lambdaOf(point[axis]) === greatestLambda : lambdaOf(point[axis]) === leastLambda;
      return outwards ? 0 : slope;
    });
  const { converged } =
    name === 'reml'
      ? bfgs(objective, [guess, guess], { gradient, maxStep: 3, tolerance: 0.2 / 1e6, maxIterations: 60 })
      : nelderMead(objective, [guess, guess], { step: 2, tolerance: 1e-6, maxIterations: 120 });

  // Where the criterion keeps falling towards an infinite λ, the search stops anywhere along a plateau.
  for (const axis of [0, 1]) {
    const lambdas = search.best?.lambdas;
    if (lambdas && lambdas[axis] > 1e3 * Math.min(meanWeight, 1e5) && lambdas[axis] < greatestLambda)
      search.at(lambdas.with(axis, greatestLambda));
  }
  return converged;
}

export const eachAxis = (value: SettingValue, axes: number): number[] =>
  sequence(0, axes - 1).map((axis) => Number(Array.isArray(value) ? value[axis] : value));

export type Smoothed = { fit: Smooth } & Pick<
  Estimate,
  'found' | 'criteria' | 'effectiveParameters' | 'converged' | 'warnings'
>;

/** Smooths with the λ given, or with the one that minimises the criterion named. */
export function smoothed(
  smoother: Smoother,
  lambda: SettingValue,
  misfit: Misfit = (fit) => fit.deviance,
): Smoothed {
  const axes = smoother.penalty.axes.length;
  const summary = (fit: Smooth | null) => {
    if (!fit) refuse('fit-smoothing-failed');
    const criteria = Object.fromEntries(criterionNames.map((name) => [name, criterionOf(fit, name, misfit)]));
    return { fit, criteria, effectiveParameters: fit.effectiveParameters() };
  };
  if (typeof lambda !== 'string') return summary(smooth(smoother, eachAxis(lambda, axes)));

  const search = new Search(smoother, lambda, misfit);
  let converged = true;
  if (axes === 2) converged = searchPair(search, lambda, smoother);
  else
    scannedMinimum(
      (x) => search.at([lambdaOf(x)]),
      [Math.log(leastLambda), Math.log(greatestLambda)],
      22,
      1e-4,
    );
  const result = summary(search.best);
  const { lambdas } = result.fit;
  const warnings: Notice[] = Math.min(...lambdas) < 1.01 * leastLambda ? [notice('fit-barely-smoothed')] : [];
  return { ...result, found: { lambda: axes === 2 ? lambdas : lambdas[0] }, converged, warnings };
}
