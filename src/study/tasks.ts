import { refitTask } from './finishing/redraws';
import type { Task } from './job';
import { projectionTasks } from './projection/tasks';
import { holdOutTask } from './validation/hold-out';

/** Every task that `job.map` may hand to the pool. */
export const tasks: Task<never, unknown>[] = [refitTask, holdOutTask, ...projectionTasks];
