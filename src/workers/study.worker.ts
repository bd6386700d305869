import { expose } from 'comlink';
import { attemptAsync, notice, type Outcome } from '../engine/notice';
import type { Study } from '../study/document';
import type { Evaluation } from '../study/evaluation';
import { Cancelled } from '../study/job';
import { backgroundQueries, queries, type Queries } from '../study/queries';
import { holdLifeline } from './lifeline';
import { pause, WorkerJob } from './worker-job';

interface Request {
  id: number;
  name: keyof Queries;
  argument: unknown;
  study: Study;
  segment: string | null;
  /** Files that this worker has not been sent yet. */
  files: [hash: string, file: Blob][];
}

const files = new Map<string, Blob>();
const jobs = new Map<number, WorkerJob>();
let report: (id: number, fractionDone: number) => void = () => {};

const endpoint = {
  lifeline: holdLifeline,

  listen(onProgress: typeof report): void {
    report = onProgress;
  },

  async ask({ id, name, argument, study, segment, files: added }: Request): Promise<Outcome<unknown>> {
    for (const [hash, file] of added) files.set(hash, file);
    const job = new WorkerJob(
      (fractionDone) => report(id, fractionDone),
      backgroundQueries.includes(name) ? 'background' : 'usual',
    );
    jobs.set(id, job);
    const query = queries[name] as (evaluation: Evaluation, argument: unknown) => Promise<unknown>;
    try {
      // A request may have been withdrawn while it queued behind other work.
      await pause();
      if (job.withdrawn) throw new Cancelled();
      return await attemptAsync(async () => query({ study, segment, files, job }, argument));
    } catch (error) {
      if (error instanceof Cancelled) return { ok: false, failure: notice('cancelled') };
      throw error;
    } finally {
      jobs.delete(id);
    }
  },

  withdraw(id: number): void {
    jobs.get(id)?.withdraw();
  },
};

export type StudyEndpoint = typeof endpoint;

expose(endpoint);
