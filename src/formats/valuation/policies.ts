import type { Day } from '../../engine/calendar';
import type { Checkpoint } from '../../engine/checkpoint';
import { noDay, type Categories } from '../../engine/experience/dataset';
import { notice, type Notice } from '../../engine/notice';
import { unreadable, type Policies, type PolicyColumn } from '../../engine/valuation/policies';
import type { Product } from '../../engine/valuation/product';
import { parseNumber } from '../cells/number';
import { isMissing, normalise } from '../cells/text';
import { notAfter } from '../columns/date-column';
import { readList, type List, type ListChoices } from '../columns/read-list';
import type { Role } from '../columns/role';
import { roles } from '../experience/roles';
import { sexCodes, sexLevels, unknownSexes } from '../experience/rows';
import { causesOf } from '../experience/vocabulary';
import { textOf } from '../sheets/sheet';

export interface PolicyReading {
  policies: Policies;
  sheets: string[];
  headers: string[];
  /** Column of the product → header of the file. */
  mapping: Partial<Record<string, string>>;
  assumptions: Notice[];
  /** While there is one, the policies rest on a guess and must not be valued. */
  questions: Notice[];
}

/** The columns that experience files have too are recognised in the same way. */
const sharedRoles: Partial<Record<string, Role>> = {
  birth_date: roles.birth,
  sex: roles.sex,
  start_date: roles.entry,
};

// A status of 1 or true may as well mean in force as dead, so only the words for a cause are trusted.
const causeOf = (text: string) => causesOf([text], 'active')[0];

function roleOf({ key, kind, headers, unless, max }: PolicyColumn): Role {
  const shared = sharedRoles[key];
  const names = shared?.names ?? headers.join(',');
  const role = {
    id: key,
    names,
    unless: `${shared?.unless ?? ''} ${unless ?? ''}`,
    key: key === 'birth_date' || key === 'age',
  };
  if (kind === 'date') return { ...role, kind };
  if (kind === 'number' || kind === 'rate')
    return { ...role, kind: 'number', below: kind === 'rate' ? 1000 : max };
  return {
    ...role,
    kind: 'text',
    accepts: kind === 'status' ? (cell) => causeOf(textOf(cell)) !== null : undefined,
  };
}

export const policyRoles = (product: Product): Role[] => [roles.id, ...product.columns.map(roleOf)];

function codeOf({ kind, options }: PolicyColumn, text: string): number {
  if (isMissing(text)) return NaN;
  if (kind === 'status') return causeOf(text) === null ? unreadable : Number(causeOf(text) !== 'in-force');
  const code = options
    ? options.findIndex((words) => words.map(normalise).includes(normalise(text)))
    : parseNumber(text);
  return code >= 0 ? code : unreadable;
}

export function codedColumn(column: PolicyColumn, cells: Categories): Float64Array {
  if (column.kind === 'sex') return new Float64Array(sexCodes(cells, sexLevels(cells, [])));
  const { codes, levels } = cells;
  const byLevel = levels.map((level) => codeOf(column, level));
  return new Float64Array(codes.length).map((_, row) => byLevel[codes[row]]);
}

/** Brings percentages to fractions, and a term in years to months. */
export function inOwnUnit(column: PolicyColumn, values: Float64Array, header: string, name: string) {
  const scaled = (change: (value: number) => number, assumptions: Notice[]) => ({
    values: values.map(change),
    assumptions,
  });
  const mostly = (test: (value: number) => boolean) =>
    values.reduce(
      (votes, value) => (value > 0 && value < unreadable ? votes + (test(value) ? 1 : -1) : votes),
      0,
    ) > 0;
  if (column.kind === 'rate' && mostly((value) => value > (column.max ?? 1)))
    return header.includes('‰')
      ? scaled((value) => value / 1000, [])
      : scaled(
          (value) => value / 100,
          header.includes('%') ? [] : [notice('rates-in-percent', { name, header })],
        );
  if (
    column.key.endsWith('_months') &&
    !/month|mois/i.test(header) &&
    !values.some((value) => value > 50 && value < unreadable)
  )
    return scaled((value) => 12 * value, [notice('term-in-years', { name, header })]);
  return { values, assumptions: [] };
}

function valuesOf(column: PolicyColumn, list: List<string>, date: Day): Float64Array | undefined {
  const [dates, texts] = [list.dates[column.key], list.texts[column.key]];
  if (texts) return codedColumn(column, texts);
  if (!dates) return list.numbers[column.key]?.slice();
  const days = column.key.endsWith('birth_date') ? notAfter(dates, () => date) : dates.days;
  return new Float64Array(days).map((day) => (day === noDay ? NaN : day));
}

/** The policies in force. The valuation date settles the century of a birth year written with two digits. */
export async function readPolicies(
  source: { file: Blob; name: string; product: Product; date: Day; choices: ListChoices },
  checkpoint: Checkpoint,
): Promise<PolicyReading> {
  const { file, name, product, date, choices } = source;
  const list = await readList(file, name, policyRoles(product), choices, checkpoint);
  const { count, lines, sheets, headers, mapping, questions } = list;
  const assumptions = [...list.assumptions];
  const columns: Policies['columns'] = {};
  for (const column of product.columns) {
    const values = valuesOf(column, list, date);
    if (!values) continue;
    const converted = inOwnUnit(column, values, mapping[column.key] ?? '', name);
    columns[column.key] = converted.values;
    assumptions.push(...converted.assumptions);
    const cells = list.texts[column.key];
    if (cells && column.kind === 'sex') assumptions.push(...unknownSexes(sexLevels(cells, []), name));
  }
  for (const { row, role } of list.unreadable) if (role in columns) columns[role][row] = unreadable;

  const unused = headers.filter((header) => !Object.values(mapping).includes(header));
  if (unused.length > 0)
    assumptions.push(notice('policy-columns-unused', { name, headers: unused.slice(0, 20).join(', ') }));
  const { id } = list.identifiers;
  const ids = id ? Array.from(id.codes, (code) => (code < 0 ? '' : id.label(code))) : null;
  return { policies: { count, lines, ids, columns }, sheets, headers, mapping, assumptions, questions };
}
