import type { Dataset } from '../../engine/experience/dataset';
import { attempt, notice, Refusal, type Notice } from '../../engine/notice';
import { assemble, type Assembly } from '../../formats/experience/assemble';
import { readSource, type SourceReading } from '../../formats/experience/read-source';
import { fileOf, type Evaluation } from '../evaluation';
import type { Job } from '../job';
import { remember } from '../remember';
import { checkUnchanged, sourceOf } from './entry';
import type { Source, Sources } from './section';

export interface Reading {
  files: SourceReading[];
  /** Null while a file has a failure or an open question, or the files do not go together. */
  assembly: Assembly | null;
  /** Whatever keeps the data from being used, failures first. */
  obstacles: Notice[];
  assumptions: Notice[];
}

/** By source, until the study that names it asks for it. */
const readAhead = new Map<string, SourceReading>();

/** Hashes a new file, and reads it meanwhile: the hash mostly waits for the disk and for another thread. */
export async function newSourceOf(file: Blob, name: string, { checkpoint }: Job): Promise<Source> {
  let read = 0;
  const [source, reading] = await Promise.all([
    sourceOf(file, name, () => checkpoint(read)),
    readSource(file, name, {}, (fraction) => checkpoint((read = fraction))),
  ]);
  readAhead.set(JSON.stringify(source), reading);
  return source;
}

async function readAll(sources: Source[], blobs: Blob[], job: Job): Promise<SourceReading[]> {
  const total = blobs.reduce((sum, { size }) => sum + size, 1);
  const readings: SourceReading[] = [];
  let done = 0;
  for (const [index, source] of sources.entries()) {
    const blob = blobs[index];
    await checkUnchanged(blob, source, job.checkpoint);
    const progress = (fraction: number) => job.checkpoint((done + fraction * blob.size) / total);
    readings.push(
      readAhead.get(JSON.stringify(source)) ?? (await readSource(blob, source.name, source, progress)),
    );
    done += blob.size;
  }
  readAhead.clear();
  return readings;
}

const distinct = (notices: Notice[]) => [
  ...new Map(notices.map((each) => [JSON.stringify(each), each])).values(),
];

function combine(files: SourceReading[], statuses: Sources['statuses']): Reading {
  const own = [
    ...files.flatMap(({ failure }) => failure ?? []),
    ...files.flatMap(({ questions }) => questions),
  ];
  const isRead = files.length > 0 && files.every(({ parts }) => parts.length > 0);
  const outcome = isRead
    ? attempt(() =>
        assemble(
          files.flatMap(({ parts }) => parts),
          statuses,
        ),
      )
    : null;
  const assembly = outcome?.ok ? outcome.value : null;
  const together =
    files.length === 0
      ? [notice('no-data')]
      : outcome?.ok === false
        ? [outcome.failure]
        : (assembly?.questions ?? []);
  const assumptions = [...files, ...(assembly ? [assembly] : [])].flatMap((each) => each.assumptions);
  return { files, assembly, obstacles: distinct([...own, ...together]), assumptions: distinct(assumptions) };
}

function usable({ assembly, obstacles }: Reading): Dataset {
  if (obstacles.length > 0 || !assembly) throw new Refusal(obstacles[0]);
  return assembly.dataset;
}

function reader(size: number) {
  const [read, combined, checked] = [
    remember(readAll, size),
    remember(combine, size),
    remember(usable, size),
  ];
  async function reading(evaluation: Evaluation, { files, statuses }: Sources): Promise<Reading> {
    const blobs = files.map((file) => fileOf(evaluation, file));
    return combined(await read(files, blobs, evaluation.job), statuses);
  }
  return {
    reading,
    dataset: async (evaluation: Evaluation, sources: Sources) => checked(await reading(evaluation, sources)),
  };
}

// The study's own data has a memory to itself, so that reading other files never evicts it.
const [own, others] = [reader(1), reader(3)];

/** How the study's files, or any others, were read, with what keeps them from being used. */
export function readingOf(evaluation: Evaluation, sources?: Sources): Promise<Reading> {
  return sources ? others.reading(evaluation, sources) : own.reading(evaluation, evaluation.study.sources);
}

/** The study's experience data. An open question refuses it: no figure may rest on a guess. */
export function datasetOf(evaluation: Evaluation): Promise<Dataset> {
  return own.dataset(evaluation, evaluation.study.sources);
}

/** Any other list of files, such as a national population's deaths and exposure. */
export function datasetFrom(
  evaluation: Evaluation,
  files: Source[],
  statuses: Sources['statuses'] = [],
): Promise<Dataset> {
  return others.dataset(evaluation, { files, statuses });
}
