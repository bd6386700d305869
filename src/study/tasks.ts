import type { Task } from './job';

/** Every task that `job.map` may hand to the pool. */
export const tasks: Task<never, unknown>[] = [];
