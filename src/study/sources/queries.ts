import type { Evaluation } from '../evaluation';
import { sourceOf } from './entry';
import { inspectionOf } from './inspection';

export const sourceQueries = {
  inspection: inspectionOf,
  /** Hashes a file away from the page's thread. */
  source: ({ job }: Evaluation, { file, name }: { file: Blob; name: string }) =>
    sourceOf(file, name, job.checkpoint),
};
