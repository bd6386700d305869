import type { GenerationalTable } from '../../tables/table';
import { rateAt } from '../likelihood';
import { generationalTable, yearsAhead, type TablePlan } from '../tables';
import { binsFor, emptyCounts, quantilesOf, tally, type Bins } from './histograms';
import { pathDrawer, type Futures } from './paths';
import { batchesOf } from './streams';
import { closesTables, measurer, yearsNeeded, type Watch } from './watch';

export interface PathBatch {
  futures: Futures;
  watch: Watch;
  first: number;
  count: number;
}

export interface TalliedBatch extends PathBatch {
  bins: Bins;
}

const pilotPaths = 50;

function eachPath({ futures, watch, first, count }: PathBatch, take: (values: Float64Array) => void): void {
  const [projection] = futures.projections;
  const draw = pathDrawer(futures, yearsNeeded(watch, projection));
  const measure = measurer(watch, projection);
  for (let path = first; path < first + count; path++) take(measure(draw(path)));
}

/** `[path][quantity]`, for a few quantities. */
export function measurePaths(batch: PathBatch): Float64Array[] {
  const all: Float64Array[] = [];
  eachPath(batch, (values) => all.push(values.slice()));
  return all;
}

/** Histograms for `pathQuantiles`. Each path is dropped once counted. */
export function tallyPaths(batch: TalliedBatch): Uint16Array {
  const counts = emptyCounts(batch.bins);
  eachPath(batch, (values) => tally(counts, batch.bins, values));
  return counts;
}

export function pathBatches(futures: Futures, watch: Watch): PathBatch[] {
  const smallest = closesTables(watch) ? 100 : Math.max(2500, Math.ceil(futures.paths / 16));
  return batchesOf(futures.paths, smallest).map((batch) => ({ futures, watch, ...batch }));
}

/** The bins come from the first few paths. Where a rate depends on its predictor alone, their quantiles correspond. */
export function talliedBatches(futures: Futures, asked: Watch): TalliedBatch[] {
  const monotone = asked.kind === 'rates' && !futures.jumps && !futures.projections[0].jumpOff;
  const watch: Watch = monotone ? { kind: 'predictors' } : asked;
  const bins = binsFor(measurePaths({ futures, watch, first: 0, count: pilotPaths }));
  return pathBatches(futures, watch).map((batch) => ({ ...batch, bins }));
}

/** `[probability][quantity]`, from the batches and what `tallyPaths` gave for each. */
export function pathQuantiles(
  [{ futures, watch, bins }]: TalliedBatch[],
  counts: Uint16Array[],
  probabilities: readonly number[],
): number[][] {
  const quantiles = quantilesOf(counts, bins, probabilities);
  const { likelihood } = futures.projections[0];
  return watch.kind === 'predictors'
    ? quantiles.map((row) => row.map((value) => rateAt(likelihood, value)))
    : quantiles;
}

/** A stochastic table, as a recipe that any worker can follow. */
export interface StochasticTable {
  futures: Futures;
  plan: TablePlan;
}

/** Gives the closed table of path n, for any n from 0, with rates from `firstYear` on. */
export function tableDrawer(
  { futures, plan }: StochasticTable,
  firstYear: number,
): (path: number) => GenerationalTable {
  const [projection] = futures.projections;
  const draw = pathDrawer(futures, yearsAhead(projection));
  const { years, horizon } = projection;
  const from = Math.min(Math.max(firstYear, years[0]), years[years.length - 1] + horizon);
  return (path) => generationalTable(draw(path), plan, from).table;
}
