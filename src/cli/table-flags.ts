import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { refuse, type Notice } from '../engine/notice';
import { findStatutory, statutoryTables } from '../engine/tables/statutory';
import { ageBases } from '../engine/tables/table';
import {
  quantities,
  tableSexes,
  units,
  yearAxes,
  type Answers,
  type TableSex,
} from '../formats/tables/draft';
import { readTable, type Selection } from '../formats/tables/read';
import { importedChoice, tableFileEntry } from '../study/tables/import';
import { largestShift, type SingleChoice, type TableChoice } from '../study/tables/section';
import { misuse, openFile, type Call, type Flags } from './command';

const placeholders: Flags = {
  sheet: 'NAME',
  block: 'N',
  column: 'HEADER',
  holds: quantities.join('|'),
  per: 'N',
  'years-are': yearAxes.join('|'),
  year: 'YEAR|all',
  basis: ageBases.join('|'),
  generation: 'YEAR',
  shifted: null,
  shift: 'YEARS',
  factor: 'F',
};

/** The flags that read and adjust a TABLE, as `qxlab table` names them. */
export const ownTableFlags = placeholders;

/** The same for a command that reads data too: `--table-sheet`, `--table-shift` and so on. */
export const tableFlags: Flags = {
  ...Object.fromEntries(Object.entries(placeholders).map(([flag, value]) => [`table-${flag}`, value])),
  'table-sex': tableSexes.join('|'),
};

export interface TableArgument {
  choice: TableChoice;
  warnings: Notice[];
  /** As its source states it. */
  sex: TableSex | null;
}

function fileFlags(call: Call, prefix: string): [Selection, Answers] {
  const unit = call.choice(`${prefix}per`, units.map(String));
  const selection = {
    sheet: call.text(`${prefix}sheet`),
    block: call.number(`${prefix}block`, { min: 1, integer: true }),
    column: call.text(`${prefix}column`),
    sex: call.choice(`${prefix}sex`, tableSexes) ?? call.choice('sex', tableSexes),
  };
  const answers: Answers = {
    quantity: call.choice(`${prefix}holds`, quantities),
    unit: unit === undefined ? undefined : Number(unit),
    axis: call.choice(`${prefix}years-are`, yearAxes),
    year: call.text(`${prefix}year`) === 'all' ? 'all' : call.number(`${prefix}year`, { integer: true }),
    basis: call.choice(`${prefix}basis`, ageBases),
  };
  return [selection, answers];
}

/** Null if the text is neither a statutory id nor a file. */
function singleTable(
  call: Call,
  text: string,
  prefix: string,
): (() => Promise<TableArgument & { choice: SingleChoice }>) | null {
  const [, id, suffix] = /^(.*?)([-_:]shifted)?$/is.exec(text) ?? [];
  const statutory = findStatutory(id);
  if (statutory) {
    const shifted = suffix !== undefined || call.has(`${prefix}shifted`);
    return async () => ({
      choice: { kind: 'statutory', id: statutory.id, shifted },
      warnings: [],
      sex: statutory.sex,
    });
  }
  if (!existsSync(text)) return null;
  return async () => {
    if (call.has(`${prefix}shifted`)) refuse('table-has-no-shifts', { name: basename(text) });
    const [blob, name] = [await openFile(text), basename(text)];
    const entry = await tableFileEntry(blob, name);
    const read = await readTable(blob, name, ...fileFlags(call, prefix));
    return { choice: importedChoice(entry, read), warnings: read.assumptions, sex: read.sex };
  };
}

/** `52%TH00-02` or `0.52*TH00-02`. */
function weighted(text: string): { weight: number | undefined; name: string } {
  const [, number, sign, name] = /^\s*(\d+(?:[.,]\d+)?)\s*(%\s*[*×]?|[*×])\s*(.+)$/s.exec(text) ?? [];
  if (name === undefined) return { weight: undefined, name: text.trim() };
  return { weight: Number(number.replace(',', '.')) / (sign.startsWith('%') ? 100 : 1), name: name.trim() };
}

async function unadjusted(call: Call, text: string, prefix: string): Promise<TableArgument> {
  const whole = singleTable(call, text, prefix);
  if (whole) return whole();
  const terms = text.split('+').map(weighted);
  const known = statutoryTables.map(({ id }) => id).join(', ');
  const parts = await Promise.all(
    terms.map(async ({ name }) =>
      (singleTable(call, name, prefix) ?? refuse('table-unknown', { id: name, known }))(),
    ),
  );
  const weights = terms.flatMap(({ weight }) => weight ?? []);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (parts.length === 1 && weights.length === 0) return parts[0];
  if (parts.length === 1 && total > 0) return { ...parts[0], choice: { ...parts[0].choice, factor: total } };
  const bySex = weights.length === 0 && parts.length === 2;
  if (!bySex && (weights.length < parts.length || Math.abs(total - 1) > 1e-9))
    misuse('blend-invalid', { text });
  // By exposure, the men's table comes first.
  if (bySex && (parts[0].sex === 'female' || parts[1].sex === 'male')) parts.reverse();
  return {
    choice: {
      kind: 'blend',
      tables: parts.map(({ choice }) => choice),
      weights: bySex ? 'exposure' : weights,
    },
    warnings: parts.flatMap(({ warnings }) => warnings),
    sex: null,
  };
}

/**
 * A TABLE is a statutory id (`TH00-02`, `TH00-02-shifted`), a file, a share of one (`60%TH00-02`), or a blend:
 * `52%TH00-02+48%TF00-02`, or `TH00-02+TF00-02` to weigh them by the exposure of each sex.
 */
export async function tableChoiceFrom(call: Call, text: string, prefix = 'table-'): Promise<TableArgument> {
  const generation = call.number(`${prefix}generation`, { integer: true });
  const shift = call.number(`${prefix}shift`, { min: -largestShift, max: largestShift, integer: true });
  const factor = call.number(`${prefix}factor`, { min: 0.001, max: 1000 });
  const { choice, ...rest } = await unadjusted(call, text, prefix);
  return {
    ...rest,
    choice: {
      ...choice,
      ...(generation !== undefined && { generation }),
      ...(shift !== undefined && { shift }),
      ...(factor !== undefined && { factor: factor * (choice.factor ?? 1) }),
    },
  };
}
