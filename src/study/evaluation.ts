import { refuse } from '../engine/notice';
import type { Study } from './document';
import { BatchJob, type Job } from './job';

export interface JournalEntry {
  name: string;
  settings: unknown;
  value: unknown;
  /** False if the value was taken from the saved study, for want of the source files. */
  recomputed: boolean;
}

/** All that a result may depend on. Stages are async functions of it, named `…Of`. */
export interface Evaluation {
  study: Study;
  /** A level of the study's split; null for all lives. */
  segment: string | null;
  /** The study's source files, by SHA-256. */
  files: ReadonlyMap<string, Blob>;
  job: Job;
  /** Hears of each `storable` stage, while a study is saved or verified. */
  journal?: (entry: JournalEntry) => void;
}

export function batchEvaluation(study: Study, files: ReadonlyMap<string, Blob> = new Map()): Evaluation {
  return { study, segment: null, files, job: new BatchJob() };
}

export function fileOf({ files }: Evaluation, { hash, name }: { hash: string; name: string }): Blob {
  return files.get(hash) ?? refuse('source-missing', { name });
}
