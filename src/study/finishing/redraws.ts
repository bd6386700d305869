import { redrawObservations } from '../../engine/finishing/redraw';
import type { Fit } from '../../engine/graduation/fit';
import type { FitRequest } from '../../engine/graduation/fit-data';
import { fitModel } from '../../engine/graduation/fit-model';
import { attempt, refuse } from '../../engine/notice';
import { randomStream } from '../../engine/numerics/random';
import { sequence } from '../../engine/numerics/vectors';
import type { Job, Task } from '../job';
import { remember } from '../remember';

interface Batch {
  request: FitRequest;
  /** The fit that deaths are drawn from. */
  fit: Fit;
  /** For a model that builds on another candidate, that one's request, which is refitted too. */
  base: FitRequest | null;
  seed: number;
  draws: number[];
}

/** Keeps these draws apart from the study's other uses of its seed. */
const stream = 5;

/** Hundreds of refits are kept, and nothing reads their bands. */
const withoutBands = ({ surface, ...fit }: Fit): Fit => ({
  ...fit,
  band: null,
  surface: surface && { ...surface, bands: undefined },
});

/** Each draw has its own random stream, so the batches do not change the result. A failed refit is null. */
export const refitTask: Task<Batch, (Fit | null)[]> = {
  name: 'refit-redrawn',
  run: ({ request, fit, base, seed, draws }) =>
    draws.map((draw) => {
      const observations = redrawObservations(request.observations, fit, randomStream(seed, stream, draw));
      const refit = attempt(() =>
        fitModel({ ...request, observations, base: base && fitModel({ ...base, observations }) }),
      );
      return refit.ok && refit.value.converged ? withoutBands(refit.value) : null;
    }),
};

/** The refits that succeeded. */
export const refitted = remember(
  async (request: FitRequest, fit: Fit, base: FitRequest | null, seed: number, count: number, job: Job) => {
    const size = fit.surface ? 2 : 25;
    const batches = sequence(0, Math.ceil(count / size) - 1).map((batch) => {
      const draws = sequence(batch * size, Math.min(count, (batch + 1) * size) - 1);
      return { request, fit, base, seed, draws };
    });
    const fits = (await job.map(refitTask, batches)).flat().filter((refit) => refit !== null);
    return 2 * fits.length < count ? refuse('redraws-mostly-failed') : fits;
  },
  8,
);
