import { cholesky } from '../numerics/cholesky';
import { sum } from '../numerics/statistics';
import { dot } from '../numerics/vectors';
import { keepGroups, totalAt, type RiskSets } from './risk-sets';

export type Ties = 'efron' | 'breslow';

export interface CoxFit {
  /** The first group with deaths. */
  baseline: number;
  /** Log hazard ratios to the baseline; null for the baseline itself and for a group without deaths. */
  coefficients: ({ value: number; standardError: number } | null)[];
  logLikelihood: number;
  /** With one hazard for all groups. */
  nullLogLikelihood: number;
}

function partialLikelihood({ atRisk, deaths }: RiskSets, coefficients: number[], ties: Ties) {
  const groups = coefficients.length;
  const ratios = coefficients.map(Math.exp);
  const score = deaths.map(sum);
  const information = ratios.map(() => ratios.map(() => 0));
  const share = new Float64Array(groups);
  let value = dot(score, coefficients);
  for (let time = 0; time < atRisk[0].length; time++) {
    const died = totalAt(deaths, time);
    if (died === 0) continue;
    // Efron takes tied deaths one by one, removing an equal part of all of them from the risk set each time.
    const steps = ties === 'efron' ? died : 1;
    const weight = died / steps;
    for (let step = 0; step < steps; step++) {
      for (let g = 0; g < groups; g++)
        share[g] = ratios[g] * (atRisk[g][time] - (step / steps) * deaths[g][time]);
      const risk = sum(share);
      value -= weight * Math.log(risk);
      for (let g = 0; g < groups; g++) {
        const part = (weight * share[g]) / risk;
        score[g] -= part;
        information[g][g] += part;
        for (let h = 0; h <= g; h++) information[g][h] -= (part * share[h]) / risk;
      }
    }
  }
  return { value, score: score.slice(1), information: information.slice(1).map((row) => row.slice(1)) };
}

function maximise(sets: RiskSets, ties: Ties) {
  let coefficients = sets.atRisk.map(() => 0);
  for (let iteration = 0; iteration < 25; iteration++) {
    const { value, score, information } = partialLikelihood(sets, coefficients, ties);
    const factors = cholesky(information);
    if (!factors) return null;
    const step = [0, ...factors.solve(score)];
    const size = Math.max(...step.map(Math.abs));
    if (size < 1e-9) return { value, coefficients, covariance: factors.inverse() };
    // Far from the optimum the likelihood is almost flat, and a whole Newton step overshoots.
    coefficients = coefficients.map((coefficient, g) => coefficient + step[g] / Math.max(1, size));
  }
  return null;
}

/** Cox's model with the group as its only factor. Null when the likelihood has no finite maximum. */
export function fitCox(sets: RiskSets, ties: Ties): CoxFit | null {
  // A group without deaths has its maximum at a hazard ratio of 0, where it drops out of every risk set.
  const dying = sets.deaths.flatMap((column, group) => (sum(column) > 0 ? [group] : []));
  const best = dying.length ? maximise(keepGroups(sets, dying), ties) : null;
  if (!best) return null;
  const equalHazards = sets.atRisk.map(() => 0);
  return {
    baseline: dying[0],
    coefficients: sets.atRisk.map((_, group) => {
      const at = dying.indexOf(group);
      if (at < 1) return null;
      return { value: best.coefficients[at], standardError: Math.sqrt(best.covariance[at - 1][at - 1]) };
    }),
    logLikelihood: best.value,
    nullLogLikelihood: partialLikelihood(sets, equalHazards, ties).value,
  };
}
