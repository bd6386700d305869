import type { Cause, Statuses } from '../../engine/experience/dataset';
import { isMissing, wordsOf } from '../cells/text';
import { columnOf, type Block } from '../columns/blocks';
import type { ColumnChoices, Mapping } from '../columns/mapping';
import { headerMatcher, type Role } from '../columns/role';
import { textOf } from '../sheets/sheet';
import type { RoleId } from './layouts';
import { deathFlagNames, roles } from './roles';
import { categoriesOf, type Read } from './rows';
import { causeFlaggedBy, causesOf, isFlag } from './status-words';

const deathFlag: Role = { ...roles.status, names: deathFlagNames, id: 'dead' };

/**
 * "Statut" and "Motif" may be about anything, such as a grade or the purpose of a loan. A flag of death
 * outranks them, and one whose cells name no cause gives way to one whose cells do.
 */
export function arrangeStatuses(
  block: Block,
  columns: Mapping<RoleId>['columns'],
  choices: ColumnChoices,
): void {
  if (choices.status !== undefined || choices.cause !== undefined) return;
  const levelsOf = (column: number) =>
    [...new Set(columnOf(block, column).map(textOf))].filter((level) => !isMissing(level));
  const causesIn = (column = -1) => causesOf(levelsOf(column), block.headers[column] ?? '', true);
  const isUnderstood = (column?: number) => causesIn(column).every(Boolean);
  const isForeign = (column?: number) => causesIn(column).length > 0 && !causesIn(column).some(Boolean);
  const flags = [...block.headers.keys()].filter(
    (column) =>
      (column === columns.status || !Object.values(columns).includes(column)) &&
      (headerMatcher(block.headers[column])(deathFlag)?.score ?? 0) >= 90 &&
      levelsOf(column).length > 0 &&
      levelsOf(column).every(isFlag),
  );
  if (flags.length === 1 && columns.status !== undefined && flags[0] !== columns.status) {
    const isWorded = !levelsOf(columns.status).some(isFlag);
    if (columns.cause === undefined && isWorded && isUnderstood(columns.status))
      columns.cause = columns.status;
    columns.status = flags[0];
  }
  const { status, cause } = columns;
  if (status === undefined || cause === undefined) return;
  const isBare = /^(motif|cause|reason)$/.test(wordsOf(block.headers[cause]));
  if (isForeign(status) && causesIn(cause).includes('death')) delete columns.status;
  else if (isBare && isForeign(cause) && causesIn(status).includes('death')) delete columns.cause;
}

/** A status that names a death decides. Otherwise the exit cause does, where there is one. */
export function statusesOf({ columns: { texts, dates, count }, headers }: Read): Statuses | null {
  const dated = dates.death !== undefined;
  const status = texts.status && {
    ...texts.status,
    causes: causesOf(texts.status.levels, headers.status ?? '', dated),
  };
  const flagsDeaths = causeFlaggedBy(headers.status ?? '') === 'death';
  // Under any other header, 1 may only say that there was an exit.
  const isDead = status?.levels.map(
    (level, code) => status.causes[code] === 'death' && (flagsDeaths || !isFlag(level)),
  );
  const cause = texts.cause && {
    ...texts.cause,
    causes: causesOf(
      texts.cause.levels,
      headers.cause?.match(/\(.*\)/)?.[0] ?? '',
      dated || isDead?.includes(true),
    ),
  };
  if (!status || !cause) return status ?? cause ?? null;

  const combined = (own: number, other: number): [string, Cause | null] => {
    const [level, meaning] = [cause.levels[other], cause.causes[other]];
    const isCode = /^\d+$/.test(level);
    const isDetail = meaning === null || meaning === 'other' || isCode;
    if (isMissing(level) || isDead?.[own] || (isDetail && status.causes[own] === 'death'))
      return [status.levels[own], status.causes[own]];
    // The code 1 of one column need not mean what it does in the other.
    if (isCode) return [`${headers.cause} ${level}`, null];
    if (flagsDeaths && meaning === 'death')
      return [`${level}, ${headers.status} ${status.levels[own]}`, null];
    return [level, meaning];
  };
  const pairs = new Map<number, [string, Cause | null]>();
  const merged = categoriesOf(count, (row) => {
    const key = status.codes[row] * cause.levels.length + cause.codes[row];
    const pair = pairs.get(key) ?? combined(status.codes[row], cause.codes[row]);
    pairs.set(key, pair);
    return pair[0];
  });
  const meanings = new Map(pairs.values());
  return { ...merged, causes: merged.levels.map((level) => meanings.get(level) ?? null) };
}
