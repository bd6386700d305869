import type { GenerationalTable } from '../../tables/table';
import { generationalTable, yearsAhead, type TablePlan } from '../tables';
import { binsFor, emptyCounts, tally, type Bins } from './histograms';
import { pathDrawer, type Futures } from './paths';
import { batchesOf } from './streams';
import { measurer, yearsNeeded, type Watch } from './watch';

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

/** Histograms for `quantilesOf`. Each path is dropped once counted. */
export function tallyPaths(batch: TalliedBatch): Uint16Array {
  const counts = emptyCounts(batch.bins);
  eachPath(batch, (values) => tally(counts, batch.bins, values));
  return counts;
}

export function pathBatches(futures: Futures, watch: Watch): PathBatch[] {
  const quick = watch.kind === 'rates' || watch.kind === 'indices';
  const smallest = quick ? Math.max(1000, Math.ceil(futures.paths / 10)) : 100;
  return batchesOf(futures.paths, smallest).map((batch) => ({ futures, watch, ...batch }));
}

/** The bins come from the first few paths. */
export function talliedBatches(futures: Futures, watch: Watch): TalliedBatch[] {
  const bins = binsFor(measurePaths({ futures, watch, first: 0, count: pilotPaths }));
  return pathBatches(futures, watch).map((batch) => ({ ...batch, bins }));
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
