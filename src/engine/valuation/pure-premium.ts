import { flatCurve } from './curve';
import { priceLegs } from './legs';
import { fillRates, type Mortality } from './mortality';
import type { Portfolio } from './policies';
import { longestProjection, Schedule, type Contract } from './product';
import type { Book } from './projector';

/** What no table changes, for some consecutive policies. */
interface Terms {
  /** For each year of each policy: the benefit on death, then the premium, both discounted to the start of that year. */
  amounts: Float64Array;
  /** Where each policy's amounts begin, and the last one's end. */
  starts: Uint32Array;
  elapsed: Float64Array;
}

const blockSize = 2048;
/** Terms take about 300 bytes a loan. */
const mostPoliciesKept = 300_000;

// Working the terms out is most of the cost, and a slider asks for the same ones again at every step.
const kept = new WeakMap<Portfolio, { key: string; blocks: Terms[] }>();

function blocksKeptFor({ portfolio, product, settings }: Book): Terms[] {
  const key = JSON.stringify([product, settings]);
  const known = kept.get(portfolio);
  if (known?.key === key) return known.blocks;
  const blocks: Terms[] = [];
  kept.set(portfolio, { key, blocks });
  return blocks;
}

function termsWriter(
  { portfolio, settings }: Book,
  contract: Contract,
  describe: NonNullable<Contract['describeFromStart']>,
) {
  const legs = priceLegs(contract.legs, flatCurve(Number(settings['technical-rate'])), 0);
  const schedule = new Schedule(legs.length);
  let room: Float64Array | undefined;
  return (block: number): Terms => {
    const count = Math.min(blockSize, portfolio.count - block * blockSize);
    const amounts = (room ??= new Float64Array(2 * Math.min(blockSize, portfolio.count) * longestProjection));
    const [starts, elapsed] = [new Uint32Array(count + 1), new Float64Array(count)];
    for (let index = 0; index < count; index++) {
      schedule.reset(longestProjection);
      elapsed[index] = describe(block * blockSize + index, schedule);
      starts[index + 1] = starts[index] + 2 * schedule.years;
      amounts.fill(0, starts[index], starts[index + 1]);
      for (let leg = 0; leg < legs.length; leg++) {
        const { flow, total } = legs[leg];
        if (flow === 'expenses') continue;
        const first = starts[index] + (flow === 'premiums' ? 1 : 0);
        const byYear = schedule.amounts[leg];
        for (let year = 0; year < schedule.years; year++)
          amounts[first + 2 * year] += byYear[year] * total[0];
      }
    }
    return { amounts: amounts.slice(0, starts[count]), starts, elapsed };
  };
}

/**
 * V at an anniversary is the benefits to come less the pure premiums to come, which balance at the start.
 * It is interpolated between anniversaries and floored at 0. NaN under a table that cannot value the policy.
 */
export function purePremiumReserve(
  book: Book,
  contract: Contract,
): ((policy: number, mortality: Mortality) => number) | null {
  if (!contract.describeFromStart) return null;
  const { portfolio, settings } = book;
  const { age, birthYear, entryAge } = portfolio.lives;
  const { sex } = portfolio.columns;
  const exact = settings.age === 'exact';
  const discount = 1 / (1 + Number(settings['technical-rate']));
  const write = termsWriter(book, contract, contract.describeFromStart);
  const blocks = blocksKeptFor(book);
  const q = new Float64Array(longestProjection);

  return (policy, mortality) => {
    const block = Math.floor(policy / blockSize);
    if (portfolio.count > mostPoliciesKept && !blocks[block]) blocks.length = 0;
    const { amounts, starts, elapsed } = (blocks[block] ??= write(block));
    const index = policy - block * blockSize;
    const rates = mortality.ratesOf(sex[policy], birthYear[policy], entryAge[policy]);
    if (!rates || !(rates.q[Math.floor(age[policy])] >= 0)) return NaN;
    const start = starts[index];
    const years = fillRates(
      rates,
      exact ? entryAge[policy] : Math.floor(entryAge[policy]),
      (starts[index + 1] - start) / 2,
      q,
    );
    if (years < 0) return NaN;

    const last = Math.floor(elapsed[index]);
    const fraction = elapsed[index] - last;
    let benefits = 0;
    let premiums = 0;
    let laterBenefits = 0;
    let laterPremiums = 0;
    for (let k = years - 1; k >= 0; k--) {
      const carried = (1 - q[k]) * discount;
      const earlierBenefits = amounts[start + 2 * k] * q[k] + carried * benefits;
      const earlierPremiums = amounts[start + 2 * k + 1] + carried * premiums;
      if (k === last) {
        laterBenefits = earlierBenefits + fraction * (benefits - earlierBenefits);
        laterPremiums = earlierPremiums + fraction * (premiums - earlierPremiums);
      }
      benefits = earlierBenefits;
      premiums = earlierPremiums;
    }
    return Math.max(0, laterBenefits - (premiums > 0 ? (benefits / premiums) * laterPremiums : 0));
  };
}
