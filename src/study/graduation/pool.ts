import type { Fit } from '../../engine/graduation/fit';
import type { FitRequest } from '../../engine/graduation/fit-data';
import { fitModel } from '../../engine/graduation/fit-model';
import { attempt, valueOf, type Outcome } from '../../engine/notice';
import type { Task } from '../job';

/** A request that was itself refused passes its failure on. */
export const fitTask: Task<Outcome<FitRequest>, Outcome<Fit>> = {
  name: 'fit',
  run: (request) => attempt(() => fitModel(valueOf(request))),
};
