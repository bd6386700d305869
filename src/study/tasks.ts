import { refitTask } from './finishing/redraws';
import { fitTask } from './graduation/pool';
import type { Task } from './job';
import { projectionTasks } from './projection/tasks';
import { holdOutTask } from './validation/hold-out';
import { valuationTasks } from './valuation/tasks';

/** Every task that `job.map` may hand to the pool. */
export const tasks: Task<never, unknown>[] = [
  fitTask,
  refitTask,
  holdOutTask,
  ...projectionTasks,
  ...valuationTasks,
];
