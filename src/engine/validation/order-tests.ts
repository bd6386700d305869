import { binomialAtMost, chiSquareUpperTail, logChoose, normalTwoSided } from '../numerics/distributions';
import { mean, sum, sumOfSquares } from '../numerics/statistics';

const withoutZeros = (values: number[]) => values.filter((value) => value !== 0);

/** Exact and two-sided. */
export function signsTest(deviations: number[]) {
  const count = withoutZeros(deviations).length;
  const positive = deviations.filter((value) => value > 0).length;
  const negative = count - positive;
  return {
    positive,
    negative,
    pValue: Math.min(1, 2 * binomialAtMost(Math.min(positive, negative), count, 0.5)),
  };
}

/** Wald and Wolfowitz: the exact probability of so few runs of one sign. Null when all have the same sign. */
export function runsTest(deviations: number[]) {
  const signs = withoutZeros(deviations).map(Math.sign);
  const { positive, negative } = signsTest(signs);
  if (positive === 0 || negative === 0) return null;
  const count = signs.length;
  const runs = signs.filter((sign, index) => sign !== signs[index - 1]).length;
  const share = (up: number, down: number) =>
    Math.exp(
      logChoose(positive - 1, up - 1) + logChoose(negative - 1, down - 1) - logChoose(count, positive),
    );
  let pValue = 0;
  for (let made = 2; made <= runs; made++) {
    const [fewer, more] = [Math.floor(made / 2), Math.ceil(made / 2)];
    pValue += share(fewer, more) + share(more, fewer);
  }
  return {
    runs,
    expectedRuns: 1 + (2 * positive * negative) / count,
    pValue: Math.min(1, pValue),
    smallestPValue: 2 * share(1, 1),
  };
}

/** P(the ranks 1 … count, each kept with probability ½, add up to at most `limit`). */
function signedRankAtMost(limit: number, count: number): number {
  const ways = new Float64Array(limit + 1);
  ways[0] = 1;
  for (let rank = 1; rank <= count; rank++)
    for (let total = limit; total >= rank; total--) ways[total] += ways[total - rank];
  return sum(ways) / 2 ** count;
}

/** Signed ranks, two-sided: exact, or with ties normal with a continuity correction. */
export function wilcoxonTest(differences: number[]) {
  const kept = withoutZeros(differences);
  const count = kept.length;
  const sizes = kept.map(Math.abs).sort((a, b) => a - b);
  const ranks = kept.map(Math.abs).map((size) => 1 + (sizes.indexOf(size) + sizes.lastIndexOf(size)) / 2);
  const positiveRanks = sum(ranks.filter((_, index) => kept[index] > 0));
  const centre = (count * (count + 1)) / 4;
  const gap = Math.abs(positiveRanks - centre);
  const pValue =
    new Set(sizes).size === count
      ? 2 * signedRankAtMost(centre - gap, count)
      : normalTwoSided(Math.max(0, gap - 0.5) / Math.sqrt(sum(ranks.map((rank) => rank * rank)) / 4));
  return { positiveRanks, count, pValue: Math.min(1, pValue) };
}

/** At lags 1 … `lags`, centred, each over the same sum of squares. Empty when the values do not vary. */
export function autocorrelations(values: number[], lags: number): number[] {
  const centre = mean(values);
  const spread = sumOfSquares(values);
  if (!(spread > 0)) return [];
  const at = (lag: number) =>
    sum(values.slice(lag).map((value, i) => (value - centre) * (values[i] - centre)));
  return Array.from({ length: lags }, (_, index) => at(index + 1) / spread);
}

export function portmanteauTest(kind: 'box-pierce' | 'ljung-box', correlations: number[], count: number) {
  const weight = (lag: number) => (kind === 'ljung-box' ? (count + 2) / (count - lag) : 1);
  const statistic = count * sum(correlations.map((value, index) => value * value * weight(index + 1)));
  const degreesOfFreedom = correlations.length;
  return { statistic, degreesOfFreedom, pValue: chiSquareUpperTail(statistic, degreesOfFreedom) };
}
