import { randomStream } from '../../numerics/random';
import type { Path, Projection } from '../forecast';
import { correlationFactor, response, type IndexForecast } from '../indices/index-forecast';
import { streams } from './streams';

/** All that decides the simulated paths. Plain data. */
export interface Futures {
  /** The projection, or its bootstrap replicates, which the paths take in turn. */
  projections: Projection[];
  driftRisk: boolean;
  /** Catastrophes a year, and the mean of the exponential amount that each adds to μ at every age, in its year. */
  jumps: { frequency: number; size: number } | null;
  paths: number;
  seed: number;
}

function drawJumps({ jumps, seed }: Futures, path: number, past: number, ahead: number) {
  if (!jumps) return null;
  const random = randomStream(seed, streams.jumps, path);
  const added = new Float64Array(past + ahead);
  for (let t = past; t < added.length; t++)
    for (let count = random.poisson(jumps.frequency); count > 0; count--)
      added[t] += jumps.size * random.exponential();
  return added;
}

/** `normals[0]` moves the drift, and the others are the innovations. */
function follow(index: IndexForecast, normals: Float64Array, driftRisk: boolean): Float64Array {
  const { arima, values, firstUnknown, driftEffect } = index;
  const strays = response(arima, normals.subarray(1));
  const [deviation, driftError] = [Math.sqrt(arima.variance), driftRisk ? normals[0] : 0];
  const path = new Float64Array(Math.min(values.length, firstUnknown + strays.length));
  for (let place = 0; place < path.length; place++) {
    const step = place - firstUnknown;
    path[place] = values[place] + (step < 0 ? 0 : deviation * strays[step] + driftError * driftEffect[step]);
  }
  return path;
}

/** Path n has its own stream, drawn year by year: it is the same whoever draws it, and however far `ahead`. */
export function pathDrawer(futures: Futures, ahead: number): (path: number) => Path {
  const factors = futures.projections.map(({ correlation }) => correlationFactor(correlation));
  return (path) => {
    const projection = futures.projections[path % factors.length];
    const factor = factors[path % factors.length];
    const { period, cohort } = projection;
    const indices = cohort ? [...period, cohort] : period;
    const spare = period[0].values.length - projection.years.length - ahead;
    const steps = Math.max(...indices.map(({ driftEffect }) => driftEffect.length)) - spare;
    const random = randomStream(futures.seed, streams.indices, path);
    const normals = indices.map(() => new Float64Array(steps + 1));
    for (let step = 0; step <= steps; step++) {
      for (let i = 0; i < period.length; i++) {
        const draw = random.normal();
        for (let j = i; j < period.length; j++) normals[j][step] += factor[j][i] * draw;
      }
      if (cohort) normals[period.length][step] = random.normal();
    }
    const followed = indices.map((index, i) => follow(index, normals[i], futures.driftRisk));
    return {
      projection,
      period: followed.slice(0, period.length),
      cohort: followed[period.length] ?? null,
      jumps: drawJumps(futures, path, projection.years.length, ahead),
    };
  };
}
