import { fitProjectionModel } from '../src/engine/projection/fit-model';
import { project } from '../src/engine/projection/forecast';
import { cropGrid, type Grid } from '../src/engine/projection/grid';
import { nationalSample } from '../src/engine/projection/national-sample';
import { bootstrap } from '../src/engine/projection/simulation/bootstrap';
import { pathQuantiles, talliedBatches, tallyPaths } from '../src/engine/projection/simulation/simulate';
import { fanProbabilities } from '../src/engine/projection/simulation/watch';
import { oracleGrid } from '../src/engine/projection/testing/oracle-grid';
import { hasReference } from '../src/testing/reference';
import { rescaled, time, timeOnce } from './support/measure';
import { compare, measure } from './support/report';

// StMoMo was timed on England and Wales, which may not be shipped; the simulated country has the same size.
const allAges: Grid = hasReference
  ? oracleGrid('ew-males-0-100')
  : cropGrid(nationalSample('male'), [0, 100], [1965, 2015]);
const grid = cropGrid(allAges, [55, 89], [allAges.years[0], allAges.years[50]]);
console.log(`  On ${hasReference ? 'England and Wales' : 'the simulated country'}, in one thread`);

async function against(work: string, recorded: number, faster: number, run: () => unknown) {
  // The first runs pay for compiling the code, so the first is shown apart and the next few are not timed.
  const first = await timeOnce(run);
  for (let spent = first.cpu; spent < 1.5;) spent += (await timeOnce(run)).cpu;
  const baseline = { name: 'StMoMo, rescaled', timing: await rescaled(recorded) };
  compare({ work, timing: await time(run), baseline, target: { faster } });
  measure('  first run, CPU', 1000 * first.cpu, 'ms');
}

await against('Lee–Carter, ages 0–100', 3.33, 30, () => fitProjectionModel({ grid: allAges, model: 'lc' }));
await against('Renshaw–Haberman, ages 0–100, five starts', 15.5, 10, () =>
  fitProjectionModel({ grid: allAges, model: 'rh' }),
);

const fit = fitProjectionModel({ grid, model: 'lc' });
const replicates = { grid, model: 'lc', parameters: fit.parameters, seed: 1, first: 0, count: 200 };
await against('Lee–Carter, 200 semiparametric replicates', 200 * 0.161, 50, () =>
  bootstrap({ ...replicates, method: 'semiparametric' }),
);
await against('Lee–Carter, 200 residual replicates', 200 * 0.369, 50, () =>
  bootstrap({ ...replicates, method: 'residual' }),
);

const futures = {
  projections: [project(grid, fit, 50)],
  driftRisk: false,
  jumps: null,
  paths: 10_000,
  seed: 1,
};
await against('10,000 paths × 50 years, to the quantiles of every rate', 5.35, 10, () => {
  const batches = talliedBatches(futures, { kind: 'rates' });
  return pathQuantiles(batches, batches.map(tallyPaths), fanProbabilities);
});
