import { sexes, type Categories, type Dataset, type Sex } from '../../engine/experience/dataset';
import { notice, type Notice } from '../../engine/notice';
import type { DateColumn } from '../columns/date-column';
import type { Columns } from '../columns/read-columns';
import { countsOf } from '../columns/text-column';
import type { RoleId } from './layouts';
import { sexesOf } from './vocabulary';

/** A block's columns, with what is needed to name them in a message. */
export interface Read {
  name: string;
  columns: Columns<RoleId>;
  headers: Partial<Record<RoleId, string>>;
  /** Other dates that may start the observation later, or end it sooner. */
  bounds: { of: 'entry' | 'exit'; header: string; planned: boolean; dates: DateColumn }[];
  sex: Uint8Array | null;
  /** Added to as the columns are interpreted. */
  assumptions: Notice[];
  questions: Notice[];
}

export type Segment = Dataset['segments'][number];

/** A value of a column, as the file words it, with what it is taken to mean. */
export interface Level<Meaning> {
  value: string;
  count: number;
  meaning: Meaning | null;
}

export type SexChoices = readonly { value: string; sex: Sex }[];

export function sexLevels(column: Categories, choices: SexChoices): Level<Sex>[] {
  const [known, counts] = [sexesOf(column.levels), countsOf(column)];
  return column.levels.map((value, code) => ({
    value,
    count: counts[code],
    meaning: choices.find((choice) => choice.value === value)?.sex ?? known[code],
  }));
}

export function sexCodes({ codes }: Categories, levels: Level<Sex>[]): Uint8Array {
  const byLevel = levels.map(({ meaning }) => sexes.indexOf(meaning ?? 'unknown'));
  const coded = new Uint8Array(codes.length);
  for (let row = 0; row < codes.length; row++) coded[row] = byLevel[codes[row]];
  return coded;
}

const longestList = 12;

export function listed(levels: Level<unknown>[]): string {
  const shown = levels.slice(0, longestList).map(({ value, count }) => `${value.slice(0, 60)} (${count})`);
  return shown.join(', ') + (levels.length > longestList ? '…' : '');
}

export function unknownSexes(levels: Level<Sex>[], name: string): Notice[] {
  const unknown = levels.filter(({ meaning }) => meaning === null);
  return unknown.length > 0 ? [notice('sexes-unknown', { name, values: listed(unknown) })] : [];
}

/** Codes any labels by dictionary. */
export function categoriesOf(count: number, labelAt: (row: number) => string): Categories {
  const codes = new Uint32Array(count);
  const levels = new Map<string, number>();
  for (let row = 0; row < count; row++) {
    const label = labelAt(row);
    if (!levels.has(label)) levels.set(label, levels.size);
    codes[row] = levels.get(label) ?? 0;
  }
  return { codes: levels.size <= 256 ? new Uint8Array(codes) : codes, levels: [...levels.keys()] };
}
