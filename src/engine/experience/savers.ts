import { dayOf, yearOf } from '../calendar';
import type { Random } from '../numerics/random';
import { mergedCells, type PaymentCell } from '../premiums/history';
import { muFromQ } from '../tables/rates';
import { AnniversaryClock } from './clock';
import { simulateDeath, type Sample, type SampleLife } from './simulator';

/** The laws that the savers are drawn from, by completed years. */
export const saverLaws = {
  surrender: (duration: number, product: string) =>
    (product === 'education' ? 0.09 : 0.13) * (duration + 1) ** -0.45,
  persistency: (duration: number) => 0.95 * (duration + 1) ** -0.18,
  /** Relative to that of the first year. */
  premium: (duration: number) => (duration + 1) ** 0.2,
};

const anniversaries = new AnniversaryClock();

/** Retirement and education plans issued from 2008 to 2023. The amount is the first year's premium. */
export function savers(random: Random, force: (male: boolean, age: number) => number): Sample {
  const [from, to] = [dayOf(2008, 1, 1), dayOf(2023, 12, 31)];
  const lives = Array.from({ length: 40_000 }, (_, index): SampleLife => {
    const male = random.uniform() < 0.5;
    const product = random.uniform() < 0.35 ? 'education' : 'retirement';
    const entry = from + random.index(to - from + 1);
    const birth = entry - 9000 - random.index(8500);
    const surrender = simulateDeath(
      { birth, entry, lastDay: to },
      (_, duration) => muFromQ(saverLaws.surrender(duration, product)),
      random,
    );
    const death = simulateDeath(
      { birth, entry, lastDay: surrender ?? to },
      (age) => 0.6 * force(male, age),
      random,
    );
    const status = death !== null ? 'death' : surrender !== null ? 'surrender' : 'in-force';
    const amount = 10 * Math.round(110 * Math.exp(0.5 * random.normal()));
    return {
      id: 800_001 + index,
      male,
      birth,
      entry,
      exit: death ?? surrender,
      status,
      amount,
      levels: [product],
    };
  });
  return { segments: ['product'], from, to, lives };
}

/** What the savers paid at the start of each policy year. */
export function paymentsOf({ lives, to }: Sample, random: Random): PaymentCell[] {
  function* years() {
    for (const { entry, exit, amount, levels } of lives) {
      anniversaries.reset(entry, 0);
      for (let duration = 0; anniversaries.after(duration) <= (exit ?? to); duration++) {
        const payers = Number(random.uniform() < saverLaws.persistency(duration));
        const premiums = payers * Math.round(amount * saverLaws.premium(duration));
        yield { product: levels[0], issueYear: yearOf(entry), duration, inForce: 1, payers, premiums };
      }
    }
  }
  return mergedCells(years()).sort(
    (left, right) => Number(left.issueYear) - Number(right.issueYear) || left.duration - right.duration,
  );
}
