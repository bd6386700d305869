import { chiSquareUpperTail, normalTwoSided, poissonTwoSided } from '../numerics/distributions';
import { shapiroWilk } from '../numerics/shapiro-wilk';
import { leastExpected, mergeCells, type Cell } from './cells';
import { pearsonChiSquare, pearsonResidual, poissonDeviance, standardised } from './likelihood';
import { autocorrelations, portmanteauTest, runsTest, signsTest, wilcoxonTest } from './order-tests';
import { bareVerdict, judge, type TestResult } from './verdict';

const leastCellsForPatterns = 10;

/** Cochran's rule for treating counts as normal: none expected below 1, and at most a fifth below 5. */
function nearlyNormal(cells: Cell[]): boolean {
  const small = cells.filter(({ expected }) => expected < leastExpected);
  return cells.length > 0 && small.length <= cells.length / 5 && small.every(({ expected }) => expected >= 1);
}

export function goodnessOfFitTest(
  kind: 'chi-square' | 'deviance',
  cells: Cell[],
  parameters: number,
  significance: number,
): TestResult {
  const statistic = kind === 'deviance' ? poissonDeviance(cells) : pearsonChiSquare(cells);
  if (statistic === null) return bareVerdict('fails');
  const degreesOfFreedom = cells.length - parameters;
  if (degreesOfFreedom < 1) return bareVerdict('thin', statistic);
  const pValue = chiSquareUpperTail(statistic, degreesOfFreedom);
  return judge({ statistic, degreesOfFreedom, pValue }, nearlyNormal(cells), significance);
}

export function totalDeathsTest(cells: Cell[], significance: number): TestResult {
  const { deaths, expected } = mergeCells(cells);
  if (!(expected > 0)) return bareVerdict(deaths > 0 ? 'fails' : 'thin');
  const pValue = poissonTwoSided(deaths, expected);
  // The test is exact, so it can reject on any number of deaths.
  const enoughData = expected >= leastExpected || pValue < significance;
  return judge({ statistic: deaths / expected, pValue }, enoughData, significance);
}

/**
 * Σ(D − e)/√Σe. Most fits make it zero over all ages, so it is also taken on the younger and the older half of the
 * cells; the largest of the three counts, with Bonferroni's correction.
 */
export function cumulativeDeviationsTest(cells: Cell[], significance: number): TestResult {
  if (cells.length < 2) return bareVerdict('thin');
  const middle = cells.length >> 1;
  const parts = [cells, cells.slice(0, middle), cells.slice(middle)].map(mergeCells);
  if (parts.some(({ expected }) => !(expected > 0))) return bareVerdict('thin');
  const statistic = parts.map(standardised).reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  const pValue = Math.min(1, parts.length * normalTwoSided(statistic));
  return judge({ statistic, pValue }, nearlyNormal(parts) && cells.length >= 4, significance);
}

/** One lag for ten cells: with the usual one for five, Ljung–Box rejects a true model 9 % of the time. */
export function residualCorrelations(residuals: number[]): number[] {
  return autocorrelations(residuals, Math.floor(residuals.length / 10));
}

export function pearsonResiduals(cells: Cell[]): number[] {
  return cells.flatMap((cell) => pearsonResidual(cell) ?? []);
}

/** The tests on the sequence of residuals. One that could not reject, whatever the signs, is too thin to pass. */
export function patternTests(cells: Cell[], significance: number) {
  const residuals = pearsonResiduals(cells);
  const normal = nearlyNormal(cells);
  const long = normal && cells.length >= leastCellsForPatterns;
  const signsCanReject = (count: number) => normal && 2 ** (1 - count) < significance;
  const signs = signsTest(residuals);
  const runs = runsTest(residuals);
  const ranks = wilcoxonTest(cells.map(({ deaths, expected, exposure }) => (deaths - expected) / exposure));
  const correlations = residualCorrelations(residuals);
  const portmanteau = (kind: 'box-pierce' | 'ljung-box') =>
    judge(
      correlations.length ? portmanteauTest(kind, correlations, residuals.length) : null,
      long,
      significance,
    );
  const normality = shapiroWilk(residuals);
  return {
    signs: judge(
      { statistic: signs.positive, pValue: signs.pValue },
      signsCanReject(signs.positive + signs.negative),
      significance,
    ),
    runs: judge(
      runs && { statistic: runs.runs, pValue: runs.pValue },
      normal && runs !== null && runs.smallestPValue < significance,
      significance,
    ),
    wilcoxon: judge(
      { statistic: ranks.positiveRanks, pValue: ranks.pValue },
      signsCanReject(ranks.count),
      significance,
    ),
    'box-pierce': portmanteau('box-pierce'),
    'ljung-box': portmanteau('ljung-box'),
    'shapiro-wilk': judge(
      normality && { statistic: normality.w, pValue: normality.pValue },
      long,
      significance,
    ),
  };
}
