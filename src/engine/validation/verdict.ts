/** `thin`: there is too little data for the test to tell, which is never a pass. */
export type Verdict = 'passes' | 'fails' | 'thin' | 'not-applicable';

export interface TestResult {
  verdict: Verdict;
  statistic: number | null;
  degreesOfFreedom: number | null;
  pValue: number | null;
}

export interface TestOptions {
  /** A test fails below this p-value. */
  significance: number;
  /** Pool neighbouring ages until each cell expects five deaths. */
  pooling: boolean;
}

export const defaultTestOptions: TestOptions = { significance: 0.05, pooling: true };

export function bareVerdict(verdict: Verdict, statistic: number | null = null): TestResult {
  return { verdict, statistic, degreesOfFreedom: null, pValue: null };
}

export function judge(
  outcome: { statistic: number; pValue: number; degreesOfFreedom?: number } | null,
  enoughData: boolean,
  significance: number,
): TestResult {
  if (!outcome) return bareVerdict('thin');
  const { statistic, pValue, degreesOfFreedom = null } = outcome;
  const verdict = !enoughData ? 'thin' : pValue < significance ? 'fails' : 'passes';
  return { verdict, statistic, degreesOfFreedom, pValue };
}
