import type { Checkpoint } from '../checkpoint';
import { flatCurve } from './curve';
import { priceLegs } from './legs';
import { Mortality, type Basis } from './mortality';
import { eachPolicy, Projector, type Book } from './projector';

export const accountLines = [
  'opening',
  'premiums',
  'interest',
  'loadings',
  'penalties',
  'claims',
  'surrenders',
  'capital',
  'closing',
] as const;

/** Opening + premiums + interest − loadings − penalties − claims − surrenders − capital = closing. */
export type AccountYear = Record<(typeof accountLines)[number] | 'year', number>;

/**
 * The expected accounts, year by year; null for a product without any. No line is a balancing item: premiums and
 * benefits are the flows that the best estimate discounts, and the balances come from the shares in force.
 */
export async function rollForward(
  book: Book,
  basis: Basis,
  checkpoint: Checkpoint,
): Promise<AccountYear[] | null> {
  const projector = new Projector(book);
  const { contract, runOff, schedule, values } = projector;
  const { account } = contract;
  if (!account) return null;
  const mortality = new Mortality(basis);
  const legs = priceLegs(contract.legs, flatCurve(0), 0);
  const [claims, surrenders, capital, premiums] = ['claims', 'surrenders', 'capital', 'premiums'].map(
    (flow) => legs.findIndex((leg) => leg.flow === flow),
  );
  const years: AccountYear[] = [];
  const blank = Object.fromEntries(accountLines.map((line) => [line, 0])) as AccountYear;
  await eachPolicy(book.portfolio.count, checkpoint, (policy) => {
    projector.load(policy);
    projector.setMortality(mortality);
    projector.project();
    projector.value(legs);
    const { inForce, lapses } = runOff;
    for (let year = 0; year < runOff.years; year++) {
      const total = (years[year] ??= { ...blank, year });
      const closing = account.opening[year + 1];
      total.opening += inForce[year] * account.opening[year];
      total.premiums += values[premiums][year];
      total.interest += inForce[year] * account.interest[year];
      total.loadings += inForce[year] * account.loadings[year];
      total.penalties += lapses[year] * (closing - schedule.amounts[surrenders][year]);
      total.claims += values[claims][year];
      total.surrenders += values[surrenders][year];
      total.capital += values[capital][year];
      if (year + 1 < runOff.years) total.closing += inForce[year + 1] * closing;
    }
  });
  return years;
}
