import { refuse } from '../../notice';
import { randomStream } from '../../numerics/random';
import { sequence } from '../../numerics/vectors';
import type { Curve } from '../curve';
import { priceLegs } from '../legs';
import { Mortality, type Basis } from '../mortality';
import { subset } from '../policies';
import { Projector, type Book } from '../projector';
import { Draws } from './draws';

/** A share of the work that any thread can do. Its random numbers depend on `seed` and `stream` alone. */
export interface Batch {
  book: Book;
  curve: Curve;
  bandOf: Uint8Array;
  bands: number;
  /** Outcomes drawn life by life under each basis; 0 to take the expected value instead. */
  draws: number;
  seed: number;
  stream: number;
}

/** Keeps these streams apart from those that other work takes from the study's seed. */
const livesStream = 0x76616c;

/** Gross present values by age band, then by scenario: the draws under the first basis, then the next. */
export function simulateBatch(
  { book, curve, bandOf, bands, draws, seed, stream }: Batch,
  bases: Basis[],
): Float64Array[] {
  const projector = new Projector(book);
  const legs = priceLegs(projector.contract.legs, curve, Number(book.settings.inflation));
  const outcomes = new Draws(projector, legs, randomStream(seed, livesStream, stream));
  const mortalities = bases.map((basis) => new Mortality(basis));
  const totals = Array.from({ length: bands }, () => new Float64Array(bases.length * Math.max(1, draws)));
  for (let policy = 0; policy < book.portfolio.count; policy++) {
    const band = totals[bandOf[policy]];
    projector.load(policy);
    if (draws > 0) outcomes.prepare();
    for (let index = 0; index < bases.length; index++) {
      if (projector.setMortality(mortalities[index]))
        refuse('simulation-table-short', { table: bases[index].name });
      projector.project();
      if (draws === 0) band[index] += projector.value(legs);
      for (let draw = 0; draw < draws; draw++) band[index * draws + draw] += outcomes.draw();
    }
  }
  return totals;
}

const drawsInBatch = 1_000_000;
const mostOutcomesHeld = 20_000_000;

/** Cuts the policies into batches, short ones where memory allows, whatever the number of threads. */
export function splitByPolicy(whole: Batch): Batch[] {
  const { portfolio } = whole.book;
  const mostBatches = Math.ceil(mostOutcomesHeld / (whole.bands * whole.draws));
  const size = Math.ceil(Math.max(drawsInBatch / whole.draws, portfolio.count / mostBatches));
  return Array.from({ length: Math.ceil(portfolio.count / size) }, (_, stream) => {
    const [first, end] = [stream * size, Math.min(portfolio.count, (stream + 1) * size)];
    const book = { ...whole.book, portfolio: subset(portfolio, sequence(first, end - 1)) };
    return { ...whole, book, bandOf: whole.bandOf.slice(first, end), stream };
  });
}

/** Joins batches that hold other policies under the same scenarios. */
export function addBatches([first, ...others]: Float64Array[][]): Float64Array[] {
  return first.map((values, band) =>
    values.map((value, scenario) => others.reduce((sum, batch) => sum + batch[band][scenario], value)),
  );
}

/** Joins batches that hold the same policies under other scenarios. */
export function chainBatches(batches: Float64Array[][]): Float64Array[] {
  return batches[0].map((_, band) => Float64Array.from(batches.flatMap((batch) => [...batch[band]])));
}
