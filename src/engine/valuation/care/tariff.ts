import type { Checkpoint } from '../../checkpoint';
import { flatCurve } from '../curve';
import { priceLegs } from '../legs';
import { Mortality, type Basis } from '../mortality';
import { filled } from '../policies';
import { productOf } from '../products/registry';
import { eachPolicy, Projector, type Book } from '../projector';

/** Loadings included; NaN where the table cannot price the policy. */
export interface Premiums {
  single: Float64Array;
  /** Yearly, for as long as the life is healthy. */
  level: Float64Array;
}

/** What balances each policy's benefits at its start, or without a start date today: at the technical rate, with no lapses. */
export async function tariffPremiums(book: Book, basis: Basis, checkpoint: Checkpoint): Promise<Premiums> {
  const { count, columns, lives } = book.portfolio;
  const all = (value: number) => new Float64Array(count).fill(value);
  const age = lives.entryAge.map((entryAge, policy) => filled(entryAge, lives.age[policy]));
  const projector = new Projector({
    ...book,
    settings: { ...book.settings, ...productOf(book.product).statutory },
    portfolio: {
      ...book.portfolio,
      columns: { ...columns, premium: all(1), dependency_date: all(NaN) },
      lives: { ...lives, age, entryAge: age, duration: all(0) },
    },
  });
  const legs = priceLegs(projector.contract.legs, flatCurve(Number(book.settings['technical-rate'])), 0);
  const premiumLeg = projector.values[legs.findIndex(({ flow }) => flow === 'premiums')];
  const mortality = new Mortality(basis);
  const premiums = { single: all(NaN), level: all(NaN) };
  await eachPolicy(count, checkpoint, (policy) => {
    projector.loadWithoutLapses(policy);
    if (projector.setMortality(mortality)) return;
    projector.project();
    projector.value(legs);
    const netAnnuity = premiumLeg.subarray(0, projector.runOff.years).reduce((sum, value) => sum + value, 0);
    const benefits = Math.max(0, projector.technical + netAnnuity);
    premiums.single[policy] = benefits / (1 - Number(book.settings['premium-loading']));
    premiums.level[policy] = benefits / netAnnuity;
  });
  return premiums;
}

/** Gives each healthy life without a premium that of the tariff, once, so that no shock or other table moves it. */
export async function withPremiums(book: Book, basis: Basis, checkpoint: Checkpoint) {
  const { portfolio } = book;
  const { monthly_premium, dependency_date } = portfolio.columns;
  const premium = portfolio.columns.premium.map((yearly, policy) =>
    filled(yearly, 12 * monthly_premium[policy]),
  );
  const lacking = [...premium.keys()].filter(
    (policy) => Number.isNaN(premium[policy]) && !(dependency_date[policy] <= portfolio.date),
  );
  if (lacking.length > 0) {
    const { level } = await tariffPremiums(book, basis, checkpoint);
    for (const policy of lacking) premium[policy] = level[policy];
  }
  const unpriced = lacking.filter((policy) => Number.isNaN(premium[policy]));
  return {
    book: { ...book, portfolio: { ...portfolio, columns: { ...portfolio.columns, premium } } },
    priced: lacking.length - unpriced.length,
    unpriced,
  };
}
