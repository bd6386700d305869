import type { Checkpoint } from '../../engine/checkpoint';
import { sexes, type Aggregates, type Records, type Sex } from '../../engine/experience/dataset';
import { notice, refuse, type Notice } from '../../engine/notice';
import { isMissing, wordsOf } from '../cells/text';
import { columnOf } from '../columns/blocks';
import { isDate } from '../columns/role';
import type { ConventionChoices } from '../columns/conventions';
import type { ColumnChoices } from '../columns/mapping';
import { isTotalLabel } from '../columns/row-filter';
import { readWithBounds } from './bounds';
import { concatenateAggregates } from './concatenate';
import { aggregatesOf } from './counts';
import type { DeathList } from './link';
import { readMatrix } from './matrix';
import type { Recognition, View } from './recognise';
import { agedRecords, datedRecords } from './records';
import { roleIds, type Layout, type RoleId } from './layouts';
import { sexCodes, sexLevels, unknownSexes, type Level, type Read, type SexChoices } from './rows';
import { sexNamedIn, splitSex, type Holding, type SexColumn } from './vocabulary';

export interface BlockChoices extends ConventionChoices {
  layout?: Layout;
  columns?: ColumnChoices;
  holds?: Holding;
  sexes?: SexChoices;
  /** Where each sex has its columns: read this one alone. */
  sexColumn?: SexColumn;
}

/** What one block gives. `figures` are deaths or exposure, held in `deaths` until we know which. */
export type Part =
  | { kind: 'records'; records: Records; lacks: RoleId[] }
  | { kind: 'deathList'; list: DeathList }
  | { kind: 'aggregates' | Holding | 'figures'; cells: Aggregates };

export interface BlockReading {
  part: Part;
  sexes: Level<Sex>[];
  assumptions: Notice[];
  questions: Notice[];
}

export function headersOf({ block }: Recognition, { columns }: View): Partial<Record<RoleId, string>> {
  return Object.fromEntries(Object.entries(columns).map(([role, column]) => [role, block.headers[column]]));
}

async function readView(
  recognition: Recognition,
  layout: Layout,
  view: View,
  name: string,
  choices: BlockChoices,
  checkpoint: Checkpoint,
) {
  const { block, views, guessed } = recognition;
  const columns = { ...view.columns };
  // Of an exit age and a time observed, the one that the user chose is used, or else the exit age.
  if (columns.exitAge !== undefined && columns.timeObserved !== undefined)
    columns[choices.columns?.timeObserved ? 'exitAge' : 'timeObserved'] = undefined;
  const used = new Set(views.flatMap((each) => Object.values(each.columns)));
  const isSpare = (header: string, column: number) =>
    header !== '' && !used.has(column) && !(view.sex && splitSex(header));
  const spare =
    layout === 'deaths'
      ? []
      : [...block.headers.keys()].filter((column) => isSpare(block.headers[column], column));
  const {
    columns: found,
    bounds,
    others,
  } = await readWithBounds({ name, block, layout, columns, spare }, choices, checkpoint);
  if (found.count === 0) refuse('file-no-rows', { name });
  const headers = headersOf(recognition, view);
  const { sex } = found.texts;
  const levels = sex ? sexLevels(sex, choices.sexes ?? []) : [];
  const guesses = roleIds
    .filter((role) => guessed.includes(role))
    .map((role) =>
      notice('column-guessed', { name, header: headers[role] ?? '', term: `role.${role}`, role }),
    );
  const holdsDates = (column: number) =>
    columnOf(block, column)
      .filter((cell) => !isMissing(cell))
      .slice(0, 1)
      .some((cell) => /\D|^\d{8}$/.test(String(cell)) && !/^\d+[.,]\d+$/.test(String(cell)) && isDate(cell));
  const unusedDates =
    layout === 'dates' ? others.filter(holdsDates).map((column) => block.headers[column]) : [];
  if (unusedDates.length > 0) guesses.push(notice('dates-unused', { name, headers: unusedDates.join(', ') }));
  const read: Read = {
    name,
    columns: found,
    headers,
    bounds,
    sex: sex ? sexCodes(sex, levels) : null,
    assumptions: [...guesses, ...found.assumptions],
    questions: found.questions,
  };
  return { read, levels };
}

const ofSex = (sex: SexColumn | null, count: number) =>
  sex && sex !== 'total' ? new Uint8Array(count).fill(sexes.indexOf(sex)) : null;

function countsPart(
  { unnamed, layout, views, block }: Recognition,
  name: string,
  cells: Aggregates,
  holds: Holding | undefined,
): Part {
  if (layout === 'aggregates') return { kind: 'aggregates', cells };
  if (!unnamed) return { kind: views[0].columns.deaths === undefined ? 'exposure' : 'deaths', cells };
  const kind = unnamed.holds ?? holds ?? 'figures';
  if (kind !== 'exposure') return { kind, cells };
  const exposed = asExposure(cells);
  const labels = wordsOf([block.title, block.headers.find(Boolean), block.sheet.name, name].join(' '));
  const isInitial = /\b(initiale?s? expo|expo\w* initial)/.test(labels) && !/\bcentral/.test(labels);
  return {
    kind,
    cells: isInitial
      ? { ...exposed, centralExposure: null, initialExposure: exposed.centralExposure }
      : exposed,
  };
}

export const asExposure = (cells: Aggregates): Aggregates => ({
  ...cells,
  centralExposure: cells.deaths,
  deaths: new Float64Array(cells.count).fill(NaN),
  unreadable: cells.unreadable.map((cell) =>
    cell.field === 'deaths' ? { ...cell, field: 'exposure' } : cell,
  ),
});

/** `among` says that other blocks of the file are read too, so that its title may say whose lives these are. */
export async function readBlock(
  recognition: Recognition,
  name: string,
  among: boolean,
  choices: BlockChoices,
  checkpoint: Checkpoint,
): Promise<BlockReading> {
  const { block, layout, missing } = recognition;
  const titleSex = among ? (sexNamedIn(block.title) ?? sexNamedIn(block.sheet.name)) : null;
  if (layout === 'matrix') {
    const { cells, assumptions, questions } = await readMatrix(block, name, choices.decimalMark, checkpoint);
    const part = countsPart(
      recognition,
      name,
      { ...cells, sex: ofSex(titleSex, cells.count) },
      choices.holds,
    );
    return { part, sexes: [], assumptions, questions };
  }
  const wanted = recognition.views.filter(({ sex }) => sex === choices.sexColumn);
  // Total is the sum of the two sexes, and must not be counted on top of them.
  const views = wanted.length > 0 ? wanted : recognition.views.filter(({ sex }) => sex !== 'total');
  const reads: Read[] = [];
  let levels: Level<Sex>[] = [];
  for (const [index, view] of views.entries()) {
    const done = await readView(recognition, layout, view, name, choices, (fraction) =>
      checkpoint((index + fraction) / views.length),
    );
    reads.push({ ...done.read, sex: done.read.sex ?? ofSex(view.sex ?? titleSex, done.read.columns.count) });
    levels = done.levels;
  }

  const [read] = reads;
  const { identifiers, dates } = read.columns;
  let part: Part;
  if (layout === 'dates' || layout === 'ages')
    part = {
      kind: 'records',
      records: layout === 'dates' ? datedRecords(read) : agedRecords(read),
      lacks: missing,
    };
  else if (identifiers.id && dates.death)
    part = { kind: 'deathList', list: { name, ids: identifiers.id, days: dates.death.days } };
  else part = countsPart(recognition, name, concatenateAggregates(reads.map(aggregatesOf)), choices.holds);
  const isRead = ({ value }: Level<Sex>) =>
    !('cells' in part) || !(isTotalLabel(value) || /^t$/i.test(value));
  return {
    part,
    sexes: levels.filter(isRead),
    assumptions: [
      ...reads.flatMap(({ assumptions }) => assumptions),
      ...unknownSexes(levels.filter(isRead), name),
    ],
    questions: reads.flatMap(({ questions }) => questions),
  };
}
