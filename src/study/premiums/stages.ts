import { attempt, refuse, valueOf, type Outcome } from '../../engine/notice';
import { observedLaw, premiumLaws, type PremiumLaw } from '../../engine/premiums/history';
import { fitLaw, type FittedLaw } from '../../engine/premiums/law';
import { readPayments, type PaymentHistory } from '../../formats/premiums/history';
import { fileOf, type Evaluation } from '../evaluation';
import type { Job } from '../job';
import { remember } from '../remember';
import { storable } from '../saved/inputs';
import type { HistoryFile } from './section';

const read = remember(
  (blob: Blob, { file, ...choices }: HistoryFile, job: Job) =>
    readPayments(blob, file.name, choices, job.checkpoint),
  1,
);

const historyOf = storable<PaymentHistory>(
  'premiums',
  ({ study }) => study.premiums.history,
  (evaluation) => {
    const history = evaluation.study.premiums.history ?? refuse('payments-missing');
    return read(fileOf(evaluation, history.file), history, evaluation.job);
  },
);

export interface Premiums extends Omit<PaymentHistory, 'cells'> {
  products: string[];
  /** Those that the history gives. */
  laws: { law: PremiumLaw; fit: Outcome<FittedLaw> }[];
}

/** Null while the step is not used. */
export async function premiumsOf(evaluation: Evaluation): Promise<Premiums | null> {
  const { premiums } = evaluation.study;
  if (!premiums.history) return null;
  const { cells, ...reading } = await historyOf(evaluation);
  const products = [...new Set(cells.map(({ product }) => product))].sort();
  const { product } = premiums;
  if (product !== null && !products.includes(product))
    refuse('payments-product-unknown', { product, known: products.join(', ') || '–' });
  const laws = premiumLaws.flatMap((law) => {
    const observed = observedLaw(cells, law, product);
    return observed ? [{ law, fit: attempt(() => fitLaw(law, observed, premiums[law])) }] : [];
  });
  return { ...reading, products, laws };
}

export async function premiumLawOf(evaluation: Evaluation, law: PremiumLaw): Promise<FittedLaw> {
  const { laws } = (await premiumsOf(evaluation)) ?? refuse('payments-missing');
  return valueOf(
    laws.find((each) => each.law === law)?.fit ?? refuse('payments-lack-law', { law: `law.${law}` }),
  );
}

/** The figures that a saved study holds. These names are part of its format. */
export async function premiumResultsOf(evaluation: Evaluation) {
  const laws = (await premiumsOf(evaluation))?.laws.map(({ law, fit }) => {
    if (!fit.ok) return [law, { failure: fit.failure.code }];
    const { values, parameters, rSquared, byDuration } = fit.value;
    return [law, { values, parameters, rSquared, byDuration }];
  });
  return laws ? (Object.fromEntries(laws) as unknown) : null;
}
