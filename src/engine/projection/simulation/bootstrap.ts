import { randomStream, type Random } from '../../numerics/random';
import { prepare, type FitRequest } from '../fit-model';
import { withDeaths, type Cells } from '../fitting/cells';
import { copyTerms, parametersOf, predictorOf, setParameters } from '../fitting/terms';
import { devianceResidual, predictorAt, rateAt } from '../likelihood';
import type { Likelihood, ModelParameters } from '../model';
import { streams } from './streams';

export interface BootstrapBatch extends FitRequest {
  parameters: ModelParameters;
  method: 'semiparametric' | 'residual';
  seed: number;
  first: number;
  count: number;
}

/** The deaths that have this deviance residual at this rate, by Newton's method; 0 where none is low enough. */
export function deathsWithResidual(likelihood: Likelihood, residual: number, exposure: number, rate: number) {
  const binomial = likelihood === 'binomial';
  const expected = exposure * rate;
  const at = (deaths: number) => devianceResidual(likelihood, deaths, exposure, rate);
  if (residual <= at(0)) return 0;
  if (binomial && residual >= at(exposure)) return exposure;
  let [lowest, highest] = residual < 0 ? [0, expected] : [expected, binomial ? exposure : Infinity];
  let deaths = expected + residual * Math.sqrt(expected * (binomial ? 1 - rate : 1));
  if (Math.abs(residual) < 1e-3) return deaths;
  for (let iteration = 0; iteration < 60; iteration++) {
    if (!(deaths > lowest && deaths < highest)) deaths = (lowest + highest) / 2;
    const reached = at(deaths);
    if (Math.abs(reached - residual) < 1e-6) break;
    if (reached < residual) lowest = deaths;
    else highest = deaths;
    deaths +=
      ((residual - reached) * reached) /
      (predictorAt(likelihood, deaths / exposure) - predictorAt(likelihood, rate));
  }
  return deaths;
}

/** Brouhns, Denuit and Van Keilegom (2005): counts drawn around the observed ones. */
function semiparametric({ likelihood, deaths, exposure }: Cells) {
  return (random: Random) =>
    deaths.map((observed, cell) => {
      if (likelihood !== 'binomial') return random.poisson(observed);
      const lives = Math.max(1, Math.round(exposure[cell]));
      return (random.binomial(lives, observed / exposure[cell]) / lives) * exposure[cell];
    });
}

/** Koissi, Shapiro and Högnäs (2006): deviance residuals drawn with replacement, around the fitted deaths. */
function residual({ likelihood, deaths, exposure, count }: Cells, predictor: Float64Array) {
  const rates = predictor.map((value) => rateAt(likelihood, value));
  const residuals = rates.map((rate, cell) =>
    devianceResidual(likelihood, deaths[cell], exposure[cell], rate),
  );
  return (random: Random) =>
    rates.map((rate, cell) =>
      deathsWithResidual(likelihood, residuals[random.index(count)], exposure[cell], rate),
    );
}

/** A last step of a third of a standard error leaves an error far under the spread being measured. */
const replicateTolerance = 0.1;

/** Refits from the estimates. A replicate that does not converge is null. */
export function bootstrap(batch: BootstrapBatch): (ModelParameters | null)[] {
  const { cells, blank: fitted, estimate } = prepare(batch);
  setParameters(fitted, batch.parameters);
  const draw =
    batch.method === 'residual' ? residual(cells, predictorOf(fitted, cells)) : semiparametric(cells);
  return Array.from({ length: batch.count }, (_, offset) => {
    const redrawn = withDeaths(
      cells,
      draw(randomStream(batch.seed, streams.bootstrap, batch.first + offset)),
    );
    const { terms, ending } = estimate(copyTerms(fitted), redrawn, replicateTolerance);
    return ending === 'converged' ? parametersOf(terms, cells) : null;
  });
}
