import type { Checkpoint } from '../../engine/checkpoint';
import { notice, refuse } from '../../engine/notice';
import { normalise } from '../cells/text';
import { openSheets } from '../sheets/open';
import type { Sheet } from '../sheets/sheet';
import { findBlocks } from './blocks';
import type { ConventionChoices } from './conventions';
import { checkChoices, mapColumns, type ColumnChoices } from './mapping';
import { readColumns, type Columns } from './read-columns';
import type { Role } from './role';

export interface ListChoices extends ConventionChoices {
  sheet?: string;
  /** From 1; 0 for a file without headers. */
  headerRow?: number;
  columns?: ColumnChoices;
}

export interface List<Id extends string> extends Columns<Id> {
  sheets: string[];
  headers: string[];
  /** Role → header. */
  mapping: Partial<Record<Id, string>>;
}

export function sheetNamed(sheets: Sheet[], wanted: string, name: string): Sheet {
  return (
    sheets.find((sheet) => sheet.name === wanted) ??
    sheets.find((sheet) => normalise(sheet.name) === normalise(wanted)) ??
    refuse('sheet-unknown', {
      name,
      sheet: wanted,
      sheets: sheets.map((sheet) => sheet.name).join(', ') || '–',
    })
  );
}

/** Reads the table of a file that best fits the roles. The caller checks that those it needs are mapped. */
export async function readList<Id extends string>(
  file: Blob,
  name: string,
  roles: readonly Role<Id>[],
  choices: ListChoices,
  checkpoint: Checkpoint,
): Promise<List<Id>> {
  const all = await openSheets(file, name);
  const sheets = choices.sheet === undefined ? all : [sheetNamed(all, choices.sheet, name)];
  const blocks = sheets.flatMap((sheet) => findBlocks(sheet, roles, choices.headerRow));
  if (blocks.length === 0) refuse('file-empty', { name });
  checkChoices(blocks, choices.columns ?? {}, name);
  const [{ block, columns, ties }] = blocks
    .map((candidate) => ({ block: candidate, ...mapColumns(candidate, roles, choices.columns) }))
    .sort((a, b) => Math.round(b.score) - Math.round(a.score));
  const read = await readColumns({ name, block, roles, columns }, choices, checkpoint);
  const mapping: List<Id>['mapping'] = {};
  for (const { id } of roles) {
    const column = columns[id];
    if (column !== undefined) mapping[id] = block.headers[column];
  }
  if (blocks.length > 1 && choices.sheet === undefined)
    read.assumptions.push(
      notice('block-chosen', { name, block: [block.sheet.name, block.corner].filter(Boolean).join('!') }),
    );
  for (const { role, headers } of ties)
    read.questions.push(notice('column-tie', { name, role, headers: headers.join(', ') }));
  return { ...read, sheets: all.map((sheet) => sheet.name), headers: block.headers.filter(Boolean), mapping };
}
