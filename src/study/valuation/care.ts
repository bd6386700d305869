import { careSummary, type CareSummary } from '../../engine/valuation/care/summary';
import type { Basis } from '../../engine/valuation/mortality';
import { productOf } from '../../engine/valuation/products/registry';
import type { Book } from '../../engine/valuation/projector';
import type { Evaluation } from '../evaluation';
import type { Job } from '../job';
import { remember } from '../remember';
import { chosenLawsOf } from './care-laws';
import { bookOf, comparedBasesOf } from './stages';
import { fromPolicies } from './stored';

const summarised = remember((book: Book, basis: Basis, job: Job) => careSummary(book, basis, job.checkpoint));

const storedSummaryOf = fromPolicies(
  'care',
  () => ({}),
  async (evaluation) =>
    summarised(await bookOf(evaluation), (await comparedBasesOf(evaluation))[0], evaluation.job),
);

/** Under the valued table; null for any other product. */
export async function careSummaryOf(evaluation: Evaluation): Promise<CareSummary | null> {
  return productOf(evaluation.study.valuation.product).hasDependency ? storedSummaryOf(evaluation) : null;
}

/** With the laws that it rests on. */
export async function careResultsOf(evaluation: Evaluation) {
  const summary = await careSummaryOf(evaluation);
  return summary && { ...summary, laws: await chosenLawsOf(evaluation) };
}
