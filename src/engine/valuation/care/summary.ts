import type { Checkpoint } from '../../checkpoint';
import type { Basis } from '../mortality';
import { productOf } from '../products/registry';
import type { Book } from '../projector';
import { statutoryReserves } from '../reserves';
import { portfolioOf } from '../screening';
import { lawSexes } from './laws';
import { tariffPremiums } from './tariff';

export const quotedBenefit = 1000;
const quotedAges = [45, 50, 55, 60, 65, 70, 75, 80];

/** For a monthly benefit of `quotedBenefit`, loadings included. */
export interface Quote {
  sex: 'male' | 'female' | 'all';
  age: number;
  single: number;
  /** Yearly. */
  level: number;
}

/** The two parts of the gross statutory reserve, and the tariff. */
export interface CareSummary {
  healthy: number;
  dependent: number;
  claimReserve: number;
  increasingRiskReserve: number;
  quotes: Quote[];
}

async function quotesOf(book: Book, basis: Basis, checkpoint: Checkpoint): Promise<Quote[]> {
  const laws = book.care?.flatMap(({ incidence, continuance }) => [incidence, continuance]) ?? [];
  const bySex = basis.male !== null || laws.some((law) => law?.rows.some(({ sex }) => sex !== 'all'));
  const lives = (bySex ? (['male', 'female'] as const) : (['all'] as const)).flatMap((sex) =>
    quotedAges.map((age) => ({ sex, age })),
  );
  const columns = {
    age: Float64Array.from(lives, ({ age }) => age),
    sex: Float64Array.from(lives, ({ sex }) => lawSexes.indexOf(sex)),
    monthly_benefit: Float64Array.from(lives, () => quotedBenefit),
  };
  const policies = { count: lives.length, lines: new Uint32Array(lives.length), ids: null, columns };
  const portfolio = portfolioOf(policies, productOf(book.product), book.portfolio.date);
  const { single, level } = await tariffPremiums({ ...book, portfolio }, basis, checkpoint);
  return lives
    .map((life, index) => ({ ...life, single: single[index], level: level[index] }))
    .filter((quote) => Number.isFinite(quote.level));
}

export async function careSummary(book: Book, basis: Basis, checkpoint: Checkpoint): Promise<CareSummary> {
  const { columns, date } = book.portfolio;
  const summary = { healthy: 0, dependent: 0, claimReserve: 0, increasingRiskReserve: 0 };
  (await statutoryReserves(book, basis, checkpoint)).forEach((reserve, policy) => {
    const inClaim = columns.dependency_date[policy] <= date;
    summary[inClaim ? 'dependent' : 'healthy']++;
    summary[inClaim ? 'claimReserve' : 'increasingRiskReserve'] += reserve;
  });
  return { ...summary, quotes: await quotesOf(book, basis, checkpoint) };
}
