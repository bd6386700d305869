import type { Checkpoint } from '../checkpoint';
import { flatCurve, type Curve } from './curve';
import { priceLegs } from './legs';
import { Mortality, type Basis } from './mortality';
import { productOf } from './products/registry';
import { eachPolicy, Projector, type Book } from './projector';
import { purePremiumReserve } from './pure-premium';

export const liabilityMeasures = ['reserve', 'best-estimate'] as const;
export type LiabilityMeasure = (typeof liabilityMeasures)[number];

/** Values one policy at a time, gross, under any number of tables: NaN under one that cannot value it. */
interface Valuer {
  load(policy: number): void;
  under(mortality: Mortality): number;
}

/** At the technical rate, with no lapses or expenses, floored at 0. */
function reserveValuer(book: Book): Valuer {
  const projector = new Projector({
    ...book,
    settings: { ...book.settings, ...productOf(book.product).statutory },
  });
  const onPurePremiums = purePremiumReserve(book, projector.contract);
  if (onPurePremiums) {
    let loaded = 0;
    return {
      load: (policy) => void (loaded = policy),
      under: (mortality) => onPurePremiums(loaded, mortality),
    };
  }
  const { reserve } = projector.contract;
  if (reserve) {
    let held = 0;
    return { load: (policy) => void (held = reserve(policy)), under: () => held };
  }
  const legs = priceLegs(projector.contract.legs, flatCurve(Number(book.settings['technical-rate'])), 0);
  return {
    load: (policy) => projector.loadWithoutLapses(policy),
    under(mortality) {
      if (projector.setMortality(mortality)) return NaN;
      projector.project();
      projector.value(legs);
      return Math.max(0, projector.technical);
    },
  };
}

function bestEstimateValuer(book: Book, curve: Curve): Valuer {
  const projector = new Projector(book);
  const legs = priceLegs(projector.contract.legs, curve, Number(book.settings.inflation));
  return {
    load: (policy) => projector.load(policy),
    under(mortality) {
      if (projector.setMortality(mortality)) return NaN;
      projector.project();
      return projector.value(legs);
    },
  };
}

async function byPolicy(
  valuer: Valuer,
  book: Book,
  basis: Basis,
  checkpoint: Checkpoint,
): Promise<Float64Array> {
  const mortality = new Mortality(basis);
  const values = new Float64Array(book.portfolio.count);
  await eachPolicy(values.length, checkpoint, (policy) => {
    valuer.load(policy);
    values[policy] = valuer.under(mortality);
  });
  return values;
}

export const statutoryReserves = (book: Book, basis: Basis, checkpoint: Checkpoint) =>
  byPolicy(reserveValuer(book), book, basis, checkpoint);

export const bestEstimates = (book: Book, basis: Basis, curve: Curve, checkpoint: Checkpoint) =>
  byPolicy(bestEstimateValuer(book, curve), book, basis, checkpoint);

/** The figure on which tables are compared. Plain data. */
export interface Yardstick {
  measure: LiabilityMeasure;
  book: Book;
  curve: Curve;
}

const valuerOf = ({ measure, book, curve }: Yardstick) =>
  measure === 'reserve' ? reserveValuer(book) : bestEstimateValuer(book, curve);

export const liabilities = (yardstick: Yardstick, basis: Basis, checkpoint: Checkpoint) =>
  byPolicy(valuerOf(yardstick), yardstick.book, basis, checkpoint);

/** The total under each basis, in one pass: NaN under one that cannot value every policy. */
export function liabilityTotals(yardstick: Yardstick, bases: Basis[]): number[] {
  const valuer = valuerOf(yardstick);
  const mortalities = bases.map((basis) => new Mortality(basis));
  const totals = bases.map(() => 0);
  for (let policy = 0; policy < yardstick.book.portfolio.count; policy++) {
    valuer.load(policy);
    for (let index = 0; index < totals.length; index++) totals[index] += valuer.under(mortalities[index]);
  }
  return totals;
}
