import type { Checkpoint } from '../checkpoint';
import { Batch } from './batch';
import { AnniversaryClock, anniversaryBase, calendarYear, newYear } from './clock';
import { yearsBack } from './crossings';
import type { Plan } from './plan';
import { riskSetsOf, type RiskSets } from './product-limit';
import type { ProductLimitSums } from './summary';

const daysInTable = 2 * 366;

/** Lives born on one day reach each 1 January at one age, so a large file moves them from year to year together. */
class BirthdayCrossings {
  private readonly years: number[];
  /** By birthday, then year: the change in the lives that go on to the next year. Null where that does not pay. */
  private readonly changes: Int32Array | null;

  constructor({ years, amounts, cursor, audit }: Plan) {
    this.years = years ?? [];
    const size = (yearsBack + this.years.length) * daysInTable * this.years.length;
    this.changes =
      !amounts && cursor().anniversaries && size < 4 * audit.dataset.count ? new Int32Array(size) : null;
  }

  /** Answers whether it took the spell, which runs over these indices of the years. */
  add({ originYear, originDay, share, amount }: Batch, at: number, first: number, last: number): boolean {
    const { changes, years } = this;
    if (!changes || share[at] < 1) return false;
    const track = ((originYear[at] - years[0] + yearsBack) * daysInTable + originDay[at]) * years.length;
    changes[track + first] += amount[at];
    changes[track + last] -= amount[at];
    return true;
  }

  moveIn(riskSets: RiskSets): void {
    const { changes, years } = this;
    const clock = new AnniversaryClock();
    for (let cell = 0, lives = 0; changes && cell < changes.length; cell++) {
      if ((lives += changes[cell]) === 0) continue;
      const [birthday, year] = [Math.floor(cell / years.length), cell % years.length];
      const [originYear, day] = [
        Math.floor(birthday / daysInTable) + years[0] - yearsBack,
        birthday % daysInTable,
      ];
      clock.reset(anniversaryBase(originYear, day & 1) + (day >> 1), 0);
      riskSets.move(year, clock.at(newYear(years[year + 1])), lives);
    }
  }
}

/** For each of the plan's years: at each event time, the lives at risk are those who reach it within that year. */
export async function productLimitByYear(
  plan: Plan,
  level: number | null,
  checkpoint: Checkpoint,
): Promise<ProductLimitSums[]> {
  const years = plan.years ?? [];
  const riskSets = riskSetsOf(plan, years.length);
  const batch = new Batch(plan);
  const cursor = plan.cursor();
  const [entered, left] = [new Int32Array(batch.row.length), new Int32Array(batch.row.length)];
  const crossings = new BirthdayCrossings(plan);
  await batch.forEach(checkpoint, () => {
    const { start, end, amount } = batch;
    for (let at = 0; at < batch.count; at++) {
      if (level !== null) amount[at] = batch.level[at] === level ? (plan.amounts?.[batch.row[at]] ?? 1) : 0;
      entered[at] = calendarYear(start[at] | 0) - years[0];
      left[at] = calendarYear((end[at] | 0) - 1) - years[0];
      if (crossings.add(batch, at, entered[at], left[at])) continue;
      cursor.read(batch.row[at]);
      for (let year = entered[at]; year < left[at]; year++)
        riskSets.move(year, cursor.at(newYear(years[year + 1])), amount[at]);
    }
    riskSets.add(batch, entered, left);
  });
  crossings.moveIn(riskSets);
  return years.map((_, stratum) => riskSets.sums(stratum));
}
