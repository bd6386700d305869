import type { Evaluation } from '../evaluation';
import { inspectionOf } from './inspection';
import { newSourceOf } from './stages';

export const sourceQueries = {
  inspection: inspectionOf,
  source: ({ job }: Evaluation, { file, name }: { file: Blob; name: string }) => newSourceOf(file, name, job),
};
