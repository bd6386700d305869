import { refuse } from '../../engine/notice';
import { tariffPremiums } from '../../engine/valuation/care/tariff';
import type { Policies } from '../../engine/valuation/policies';
import { policyDetail } from '../../engine/valuation/policy-detail';
import { bestEstimates, statutoryReserves } from '../../engine/valuation/reserves';
import { countExclusions } from '../../engine/valuation/screening';
import type { Evaluation } from '../evaluation';
import type { Job } from '../job';
import { remember } from '../remember';
import { policyReadingOf } from './policies';
import { curvesOf } from './curve';
import { bookOf, comparedBasesOf, screeningOf, type Assumptions } from './stages';

const orNull = (value: number) => (Number.isNaN(value) ? null : value);

const labelOf = ({ lines, ids }: Policies, row: number) => ({
  row,
  line: lines[row],
  id: ids?.[row] || null,
});

/** The count of the policies that cannot be valued, and the first of them. */
export async function excludedPoliciesOf(evaluation: Evaluation, limit = Infinity) {
  const { policies } = await policyReadingOf(evaluation);
  const { book, exclusions } = await screeningOf(evaluation);
  return {
    read: policies.count,
    valued: book.portfolio.count,
    counts: countExclusions(exclusions),
    rows: exclusions
      .slice(0, limit)
      .map((exclusion) => ({ ...labelOf(policies, exclusion.row), ...exclusion })),
  };
}

const byPolicy = remember(
  async ({ book, basis, curve }: Assumptions, job: Job) => ({
    reserves: await statutoryReserves(book, basis, job.checkpoint),
    bestEstimates: await bestEstimates(book, basis, curve, job.checkpoint),
    premiums: book.care && (await tariffPremiums(book, basis, job.checkpoint)),
  }),
  2,
);

async function underTable(evaluation: Evaluation, table: number): Promise<Assumptions> {
  const bases = await comparedBasesOf(evaluation);
  return {
    book: await bookOf(evaluation),
    basis: bases[table] ?? bases[0],
    curve: curvesOf(evaluation.study).curve,
  };
}

export interface PolicySearch {
  /** An index into `comparedTables`. */
  table?: number;
  /** Part of an id, or a line. */
  search?: string;
  limit?: number;
}

/** The first valued policies that match, with their gross figures. */
export async function valuedPoliciesOf(
  evaluation: Evaluation,
  { table = 0, search = '', limit = Infinity }: PolicySearch = {},
) {
  const assumptions = await underTable(evaluation, table);
  const values = await byPolicy(assumptions, evaluation.job);
  const { policies } = await policyReadingOf(evaluation);
  const { rows, lives } = assumptions.book.portfolio;
  const wanted = search.trim().toLowerCase();
  const found = [];
  for (let policy = 0; policy < rows.length && found.length < limit; policy++) {
    const label = labelOf(policies, rows[policy]);
    if (wanted === '' || String(label.line) === wanted || label.id?.toLowerCase().includes(wanted))
      found.push({
        ...label,
        age: lives.age[policy],
        reserve: values.reserves[policy],
        bestEstimate: values.bestEstimates[policy],
        ...(values.premiums && {
          singlePremium: orNull(values.premiums.single[policy]),
          levelPremium: orNull(values.premiums.level[policy]),
        }),
      });
  }
  return found;
}

/** One policy's terms and its calculation year by year. `row` is its index among those read. */
export async function policyDetailOf(
  evaluation: Evaluation,
  { row, table = 0 }: { row: number; table?: number },
) {
  const { book, basis, curve } = await underTable(evaluation, table);
  const policy = book.portfolio.rows.indexOf(row);
  if (policy < 0) refuse('policy-not-valued');
  const cells = Object.entries(book.portfolio.columns).map(([key, values]) => ({
    key,
    value: values[policy],
  }));
  return {
    ...labelOf((await policyReadingOf(evaluation)).policies, row),
    terms: cells.filter(({ value }) => Number.isFinite(value)),
    ...(await policyDetail(book, policy, basis, curve)),
  };
}
