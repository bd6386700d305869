import { uninterrupted } from '../checkpoint';
import { discountFactor, type Curve } from './curve';
import { Mortality, type Basis } from './mortality';
import { subset } from './policies';
import { Projector, type Book } from './projector';
import { valueBook, type CashFlow, type Liabilities } from './value';

export interface PolicyYear extends CashFlow {
  age: number;
  q: number;
  spouseQ: number | null;
  lapseRate: number;
  deathBenefit: number;
  /** To the middle of the year. */
  discountFactor: number;
}

export interface PolicyDetail extends Liabilities {
  years: PolicyYear[];
}

/** One policy's calculation, year by year, from the code that values them all. */
export async function policyDetail(
  book: Book,
  policy: number,
  basis: Basis,
  curve: Curve,
): Promise<PolicyDetail> {
  const alone = { ...book, portfolio: subset(book.portfolio, [policy]) };
  const { cashFlows, byAge } = await valueBook(alone, basis, curve, 1, uninterrupted);
  const { from: completedAge, to, ...liabilities } = byAge[0];
  const age = book.settings.age === 'exact' ? alone.portfolio.lives.age[0] : completedAge;
  const projector = new Projector(alone);
  projector.load(0);
  projector.setMortality(new Mortality(basis));
  const { q, spouseQ, lapseRate, hasSpouse } = projector.runOff;
  return {
    ...liabilities,
    years: cashFlows.map((flow, year) => ({
      ...flow,
      age: age + year,
      q: q[year],
      spouseQ: hasSpouse ? spouseQ[year] : null,
      lapseRate: lapseRate[year],
      deathBenefit: projector.deathBenefit(year),
      discountFactor: discountFactor(curve, year + 0.5),
    })),
  };
}
