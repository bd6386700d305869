import { refuse } from '../../engine/notice';
import { normalise } from '../cells/text';
import { columnLetter, columnOf, type Block } from './blocks';
import { headerMatcher, suits, type Role } from './role';

/** The user's word on columns: role → header, or null for a role that no column has. */
export type ColumnChoices = Readonly<Partial<Record<string, string | null>>>;

export interface Mapping<Id extends string = string> {
  /** Role → column of the sheet. */
  columns: Partial<Record<Id, number>>;
  /** Roles that several headers fit equally well, which are left to the user. */
  ties: { role: Id; headers: string[] }[];
  /** Higher for more, and closer, matches. */
  score: number;
}

/** By its header, or else its letter or its number from 1; −1 if there is none. */
export function findColumn({ headers }: Block, wanted: string): number {
  const tests = [
    (header: string) => header === wanted,
    (header: string) => normalise(header) === normalise(wanted),
    (_: string, column: number) => [columnLetter(column), String(column + 1)].includes(wanted),
  ];
  const found = tests.map((test) =>
    headers.findIndex((header, column) => header !== '' && test(header, column)),
  );
  return found.find((column) => column >= 0) ?? -1;
}

export function checkChoices(blocks: Block[], choices: ColumnChoices, name: string): void {
  for (const header of Object.values(choices))
    if (header && blocks.every((block) => findColumn(block, header) < 0))
      refuse('column-unknown', {
        name,
        header,
        headers: blocks[0]?.headers.filter(Boolean).slice(0, 30).join(', ') ?? '',
      });
}

/** Gives each role the column whose header fits it best and whose cells do not contradict it. */
export function mapColumns<Id extends string>(
  block: Block,
  roles: readonly Role<Id>[],
  choices: ColumnChoices = {},
): Mapping<Id> {
  const mapping: Mapping<Id> = { columns: {}, ties: [], score: 0 };
  const taken = new Set<number>();
  const settled = new Set<Id>();
  // Choosing EntryAgeM settles the tie between IsDeadM and IsDeadF.
  const chosenRests = new Set<string>();
  for (const role of roles) {
    const choice = choices[role.id];
    const column = choice ? findColumn(block, choice) : -1;
    if (choice === null || column >= 0) settled.add(role.id);
    if (column < 0) continue;
    mapping.columns[role.id] = column;
    mapping.score += 1000;
    taken.add(column);
    chosenRests.add(headerMatcher(block.headers[column])(role)?.rest ?? '');
  }

  const matches = block.headers.flatMap((header, column) => {
    if (
      header === '' ||
      block.headerRow === null ||
      (header === columnLetter(column) && !isNamed(block, column))
    )
      return [];
    const match = headerMatcher(header);
    return roles.flatMap((role) => {
      const found = match(role);
      if (!found || !suits(role, columnOf(block, column))) return [];
      return [
        { role: role.id, column, score: found.score + (found.rest && chosenRests.has(found.rest) ? 1 : 0) },
      ];
    });
  });
  matches.sort((a, b) => b.score - a.score);
  for (const { role, column, score } of matches) {
    if (settled.has(role) || taken.has(column)) continue;
    const rivals = matches.filter(
      (other) =>
        other.role === role &&
        !taken.has(other.column) &&
        (other.score === score || isCopy(block, other.column, column)),
    );
    settled.add(role);
    mapping.score += score;
    for (const rival of rivals) taken.add(rival.column);
    if (rivals.every((rival) => sameCells(block, rival.column, column))) mapping.columns[role] = column;
    else mapping.ties.push({ role, headers: rivals.map((rival) => block.headers[rival.column]) });
  }
  return mapping;
}

const isNamed = ({ sheet, headerRow }: Block, column: number) =>
  normalise(sheet.head[headerRow ?? 0]?.[column]) !== '';

const isCopy = ({ headers }: Block, column: number, of: number) =>
  headers[column] === `${headers[of]} (${columnLetter(column)})`;

const sameCells = ({ sample }: Block, one: number, other: number) =>
  sample.every((row) => row[one] === row[other]);
