import type { Checkpoint } from '../../engine/checkpoint';
import type { Sex } from '../../engine/experience/dataset';
import { attemptAsync, notice, refuse, type Notice } from '../../engine/notice';
import { findBlocks, type Block } from '../columns/blocks';
import { checkChoices } from '../columns/mapping';
import { sheetNamed } from '../columns/read-list';
import { formatOf, openSheets } from '../sheets/open';
import type { Sheet } from '../sheets/sheet';
import { readBlock, type BlockChoices, type Part } from './read-block';
import { recognise, type Recognition } from './recognise';
import { roles } from './roles';
import type { Level } from './rows';
import { holdingNamedIn, sexNamedIn } from './vocabulary';

/** The user's word on how to read a file. What is left out is recognised. */
export interface Corrections extends BlockChoices {
  /** Sheets, or blocks as `Sheet!B4`, or as `B4` outside a workbook. */
  blocks?: string[];
  /** From 1; 0 for a file without headers. */
  headerRow?: number;
}

export interface SourceReading {
  name: string;
  /** Every table found in the file, and those that are read. */
  found: Recognition[];
  chosen: Recognition[];
  parts: Part[];
  sexes: Level<Sex>[];
  assumptions: Notice[];
  /** The file cannot be used until these are answered. */
  questions: Notice[];
  /** Why the file, as it stands, is not experience data. */
  failure: Notice | null;
}

export const addressOf = ({ sheet, corner }: Block): string =>
  sheet.format === 'workbook' ? `${sheet.name}!${corner}` : corner;

/** Lives without a status are usable too, since another file may list the deaths. */
export const isUsable = ({ layout, missing, other, views }: Recognition): boolean =>
  !other &&
  (missing.length === 0 ||
    (layout === 'dates' &&
      !missing.includes('entry') &&
      missing.includes('status') &&
      views[0].columns.id !== undefined));

const holdingOf = ({ layout, unnamed, views }: Recognition) =>
  unnamed
    ? (unnamed.holds ?? 'figures')
    : layout !== 'counts'
      ? null
      : views[0].columns.deaths === undefined
        ? 'exposure'
        : 'deaths';

/** Deaths and exposure, lives and their deaths, or men and women: tables that only make sense together. */
function belongTogether(usable: Recognition[]): boolean {
  const sexOf = ({ block }: Recognition) => sexNamedIn(block.title) ?? sexNamedIn(block.sheet.name);
  const kinds = usable.map((each) => `${holdingOf(each) ?? each.layout} ${sexOf(each)}`);
  if (usable.length === 2 && usable.every((each) => holdingOf(each) === 'figures')) return true;
  if (new Set(kinds).size < kinds.length) return false;
  const bySex = usable.every(sexOf);
  if (usable.every(holdingOf)) return bySex || !usable.some(sexOf);
  const layouts = [...new Set(usable.map(({ layout }) => layout))].sort().join();
  return layouts === 'dates,deaths' ? usable.length === 2 : bySex && !layouts.includes(',');
}

function pick(found: Recognition[], sheets: Sheet[], wanted: string, name: string): Recognition[] {
  const exact = found.filter(({ block }) => addressOf(block) === wanted);
  if (exact.length > 0) return exact;
  const sheet = sheetNamed(sheets, wanted, name);
  const own = found.filter(({ block }) => block.sheet === sheet);
  return own.some(isUsable) ? own.filter(isUsable) : own.slice(0, 1);
}

function refuseOther({ other }: Recognition, name: string): void {
  if (other === 'table') refuse('file-is-table', { name });
  if (other === 'curve') refuse('file-is-curve', { name });
  if (other === 'cohorts') refuse('file-by-cohort', { name });
  if (other === 'population') refuse('file-is-population', { name });
}

function questionsOn({ views, missing, block }: Recognition, name: string, usable: boolean): Notice[] {
  const ties = (views[0]?.ties ?? []).map(({ role, headers }) =>
    notice('column-tie', { name, role, headers: headers.join(', ') }),
  );
  const headers = block.headers.filter(Boolean).slice(0, 30).join(', ');
  return [
    ...ties,
    ...(usable
      ? []
      : missing.map((role) => notice('column-missing', { name, role, term: `role.${role}`, headers }))),
  ];
}

const evidenceOf = ({ views, guessed }: Recognition) => (views[0]?.score ?? 0) + 50 * guessed.length;

async function read(
  reading: SourceReading,
  file: Blob,
  corrections: Corrections,
  checkpoint: Checkpoint,
): Promise<void> {
  const { name } = reading;
  if (file.size > 0 && (await formatOf(file)) === 'xml' && /<xtbml/i.test(await file.slice(0, 4096).text()))
    refuse('file-is-table', { name });
  const sheets = await openSheets(file, name);
  const startsAnew = (title: string) => Boolean(sexNamedIn(title) ?? holdingNamedIn(title));
  const blocks = sheets.flatMap((sheet) =>
    findBlocks(sheet, Object.values(roles), corrections.headerRow, startsAnew),
  );
  if (blocks.every(({ sample }) => sample.length === 0)) {
    if (blocks.some((block) => isUsable(recognise(block, name, {})))) refuse('file-no-rows', { name });
    refuse('not-mortality-data', { name });
  }
  const found = (reading.found = blocks
    .filter(({ sample }) => sample.length > 0)
    .map((block) => recognise(block, name, corrections)));
  const usable = found.filter(isUsable);
  const closest = found.toSorted(
    (a, b) => Number(Boolean(b.other)) - Number(Boolean(a.other)) || evidenceOf(b) - evidenceOf(a),
  )[0];
  const picked = [...new Set(corrections.blocks?.flatMap((wanted) => pick(found, sheets, wanted, name)))];
  const unsure = picked.length === 0 && usable.length > 1 && !belongTogether(usable);
  const chosen = (reading.chosen =
    picked.length > 0 ? picked : usable.length === 0 ? [closest] : unsure ? [usable[0]] : usable);
  checkChoices(
    chosen.map(({ block }) => block),
    corrections.columns ?? {},
    name,
  );

  if (unsure)
    reading.questions.push(
      notice('block-choice', {
        name,
        blocks: usable
          .slice(0, 12)
          .map(({ block }) => addressOf(block))
          .join(', '),
      }),
    );
  else if (picked.length === 0 && found.length > chosen.length && usable.length > 0)
    reading.assumptions.push(
      notice('block-chosen', { name, block: chosen.map(({ block }) => addressOf(block)).join(', ') }),
    );
  for (const each of chosen) {
    refuseOther(each, name);
    const columns = each.views[0]?.columns ?? {};
    const telling = Object.keys(columns).filter(
      (role) => !['id', 'sex', 'amount', 'year', 'status'].includes(role),
    );
    const isCorrected = corrections.layout !== undefined || Object.keys(corrections.columns ?? {}).length > 0;
    if (!isUsable(each) && !isCorrected && telling.length + each.views[0].ties.length < 2)
      refuse('not-mortality-data', { name });
    reading.questions.push(...questionsOn(each, name, isUsable(each)));
  }
  if (reading.questions.length > 0) return;

  for (const [index, each] of chosen.entries()) {
    const label =
      new Set(chosen.map(({ block }) => block.sheet)).size > 1 ? `${name} [${each.block.sheet.name}]` : name;
    const block = await readBlock(each, label, chosen.length > 1, corrections, (fraction) =>
      checkpoint((index + fraction) / chosen.length),
    );
    reading.parts.push(block.part);
    reading.sexes.push(
      ...block.sexes.filter(({ value }) => reading.sexes.every((known) => known.value !== value)),
    );
    reading.assumptions.push(...block.assumptions);
    reading.questions.push(...block.questions);
  }
}

/** Reads one file as far as it can. A refusal is part of the answer, so that the page can show the file beside it. */
export async function readSource(
  file: Blob,
  name: string,
  corrections: Corrections,
  checkpoint: Checkpoint,
): Promise<SourceReading> {
  const reading: SourceReading = {
    name,
    found: [],
    chosen: [],
    parts: [],
    sexes: [],
    assumptions: [],
    questions: [],
    failure: null,
  };
  const outcome = await attemptAsync(() => read(reading, file, corrections, checkpoint));
  return outcome.ok ? reading : { ...reading, parts: [], failure: outcome.failure };
}
