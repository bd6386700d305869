import { attempt, refuse, type Notice, type Outcome } from '../../engine/notice';
import { limits } from '../../formats/limits';
import type { Answers, ReadTable } from '../../formats/tables/draft';
import { chooseTable, openTableFile, readFoundTable, type TableFile } from '../../formats/tables/read';
import type { StudyFile } from '../schema';
import { sourceOf } from '../sources/entry';
import type { ImportedChoice } from './section';

export async function tableFileEntry(blob: Blob, name: string): Promise<StudyFile> {
  if (blob.size > limits.documentBytes) refuse('limit-document-size', { name });
  return sourceOf(blob, name);
}

export function importedChoice(file: StudyFile, { table, assumptions }: ReadTable): ImportedChoice {
  if (table.kind === 'improvement') refuse('table-is-a-scale', { name: file.name });
  return { kind: 'imported', file, table, assumptions };
}

export interface PreviewRequest {
  blob: Blob;
  name: string;
  /** Among the file's tables; null for the likeliest. */
  position: number | null;
  answers: Answers;
}

export interface TablePreview {
  file: StudyFile;
  labels: string[];
  position: number;
  /** Those of the chosen table's columns or rows, if it has any. */
  years: number[];
  read: Outcome<ReadTable>;
}

// Each request brings a new copy of the file, so it is known by its hash.
let latest: { file: StudyFile; opened: TableFile } | undefined;

export async function previewTable({ blob, name, position, answers }: PreviewRequest): Promise<TablePreview> {
  const file = await tableFileEntry(blob, name);
  if (latest?.file.hash !== file.hash || latest.file.name !== name)
    latest = { file, opened: await openTableFile(blob, name) };
  const { opened } = latest;
  const { tables } = opened;
  const likeliest = attempt(() => chooseTable(opened));
  const chosen = likeliest.ok
    ? tables.indexOf(likeliest.value.found)
    : tables.findIndex(({ draft }) => !draft.secondary);
  const found = tables[position ?? chosen];
  const remarks: Notice[] = position === null && likeliest.ok ? likeliest.value.assumptions : [];
  const keys = found.draft.axis === 'duration' ? [] : found.draft.points.flatMap(({ key }) => key || []);
  return {
    file,
    labels: tables.map(({ label, draft }) => label || draft.place.column),
    position: position ?? chosen,
    years: [...new Set(keys)].sort((a, b) => a - b),
    read: attempt(() => {
      const read = readFoundTable(opened, found, answers);
      return { ...read, assumptions: [...remarks, ...read.assumptions] };
    }),
  };
}
