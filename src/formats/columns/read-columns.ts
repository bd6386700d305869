import type { Checkpoint } from '../../engine/checkpoint';
import type { Categories, Identifiers } from '../../engine/experience/dataset';
import { notice, refuse, type Notice } from '../../engine/notice';
import { limits } from '../limits';
import type { Block } from './blocks';
import { ColumnPass, type Plan } from './column-pass';
import { settle, type ConventionChoices } from './conventions';
import type { DateColumn } from './date-column';
import type { Mapping } from './mapping';
import type { Role } from './role';

/** A block's rows as typed columns, each under its role. */
export interface Columns<Id extends string> {
  count: number;
  /** Each row's line in the file, from 1. */
  lines: Uint32Array;
  dates: Partial<Record<Id, DateColumn>>;
  /** NaN where blank or unreadable. */
  numbers: Partial<Record<Id, Float64Array>>;
  texts: Partial<Record<Id, Categories>>;
  identifiers: Partial<Record<Id, Identifiers>>;
  /** The columns without a role that have at most 1,000 different values. */
  others: { name: string; values: Categories }[];
  unreadable: { row: number; role: Id; text: string }[];
  assumptions: Notice[];
  /** While there is one, the values rest on a guess and must not be used. */
  questions: Notice[];
}

function finished<Id extends string, Value>(
  readers: Map<Id, { finish(count: number): Value | null }>,
  count: number,
) {
  const values: Partial<Record<Id, Value>> = {};
  for (const [role, reader] of readers) values[role] = reader.finish(count) ?? undefined;
  return values;
}

function remarksOn<Id extends string>(
  { name, block, mapped }: Plan<Id>,
  pass: ColumnPass<Id>,
  choices: ConventionChoices,
): Notice[] {
  const remarks: Notice[] = [];
  const { aside, overlong, dates } = pass;
  if (aside.count > 0)
    remarks.push(notice('lines-skipped', { name, count: aside.count, lines: String(aside) }));
  if (overlong.count > 0) {
    // An unquoted decimal comma moves every later cell to the next column.
    if (block.sheet.delimiter === ',' && pass.numbers.size > 0)
      refuse('lines-shifted', { name, lines: String(overlong) });
    remarks.push(notice('lines-overlong', { name, lines: String(overlong) }));
  }
  for (const { role, column } of mapped) {
    const seen = dates.get(role.id)?.seen;
    if (seen && seen.small === seen.serials && seen.small > seen.texts)
      refuse('column-not-dates', { name, header: block.headers[column] });
    // Excel converts the dates that fit its own order, swapping day and month, and leaves the others as text.
    if (
      seen &&
      seen.serials >= 20 &&
      seen.pastTwelfth === 0 &&
      pass.order.dates > 0 &&
      !pass.order.examples.either
    )
      remarks.push(notice('serials-maybe-swapped', { name, header: block.headers[column] }));
  }
  const serials = [...dates.values()].some(({ seen }) => seen.serials > 0);
  if (serials && block.sheet.epoch === null && !choices.epoch)
    remarks.push(notice('serials-from-1900', { name }));
  return remarks;
}

/**
 * Reads the mapped columns of a block. The first rows suggest the order of dates and the decimal marks;
 * if a later row proves otherwise, the block is read again.
 */
export async function readColumns<Id extends string>(
  source: {
    name: string;
    block: Block;
    roles: readonly Role<Id>[];
    columns: Mapping<Id>['columns'];
    others?: number[];
  },
  choices: ConventionChoices,
  checkpoint: Checkpoint,
): Promise<Columns<Id>> {
  const { name, block, roles, columns, others = [] } = source;
  const mapped = roles.flatMap((role) => {
    const column = columns[role.id];
    return column === undefined ? [] : [{ role, column }];
  });
  const plan: Plan<Id> = { name, block, mapped, others };
  let pass = new ColumnPass(plan, {
    order: 'dmy',
    epoch: block.sheet.epoch ?? choices.epoch ?? 1900,
    marks: new Map(),
  });
  pass.visit(block.sheet.head, 0);
  let settlement = settle(plan, pass, choices);
  for (let passes = 0; passes === 0 || (passes === 1 && settlement.differs); passes++) {
    pass = new ColumnPass(plan, settlement.conventions);
    pass.reserve(Math.min(block.sheet.likelyRows ?? 0, block.endRow, limits.rows));
    await block.sheet.scan(pass.visit, checkpoint, pass.visitRegular);
    settlement = settle(plan, pass, choices);
  }

  const { count } = pass;
  if (count > limits.rows) refuse('limit-rows', { name });
  const texts = finished(pass.texts, count);
  for (const { role, column } of mapped)
    if (role.kind === 'text' && !texts[role.id])
      refuse('column-too-varied', { name, header: block.headers[column] });
  return {
    count,
    lines: pass.lines.subarray(0, count),
    dates: finished(pass.dates, count),
    numbers: finished(pass.numbers, count),
    texts,
    identifiers: finished(pass.identifiers, count),
    others: others.flatMap((column, index) => {
      const values = pass.others[index].finish(count);
      return values ? [{ name: block.headers[column], values }] : [];
    }),
    unreadable: pass.unreadable.sort((a, b) => a.row - b.row),
    assumptions: [...settlement.assumptions, ...remarksOn(plan, pass, choices)],
    questions: settlement.questions,
  };
}
