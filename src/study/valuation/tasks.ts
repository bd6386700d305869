import { sequence } from '../../engine/numerics/vectors';
import { tableDrawer, type StochasticTable } from '../../engine/projection/simulation/simulate';
import { unisex, type Basis } from '../../engine/valuation/mortality';
import { liabilityTotals, type Yardstick } from '../../engine/valuation/reserves';
import { simulateBatch, type Batch } from '../../engine/valuation/simulation/simulate';
import { yearOf } from '../../engine/calendar';

export const totalsTask = {
  name: 'valuation-totals',
  run: ({ yardstick, bases }: { yardstick: Yardstick; bases: Basis[] }) => liabilityTotals(yardstick, bases),
};

export const livesTask = {
  name: 'valuation-lives',
  run: ({ batch, basis }: { batch: Batch; basis: Basis }) => simulateBatch(batch, [basis]),
};

export const pathsTask = {
  name: 'valuation-paths',
  run({
    batch,
    table,
    first,
    count,
  }: {
    batch: Batch;
    table: StochasticTable;
    first: number;
    count: number;
  }) {
    // Those whose birthday is still to come reached their age in the year before.
    const draw = tableDrawer(table, yearOf(batch.book.portfolio.date) - 1);
    return simulateBatch(
      batch,
      sequence(first, first + count - 1).map((path) => unisex(draw(path))),
    );
  },
};

export const valuationTasks = [totalsTask, livesTask, pathsTask];
