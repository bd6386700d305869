import type { Day } from '../../engine/calendar';
import type { Checkpoint } from '../../engine/checkpoint';
import { noDay, type Categories } from '../../engine/experience/dataset';
import { notice, type Notice } from '../../engine/notice';
import { sequence } from '../../engine/numerics/vectors';
import {
  dependentStatus,
  unreadable,
  type Policies,
  type PolicyColumn,
} from '../../engine/valuation/policies';
import type { Product } from '../../engine/valuation/product';
import { parseNumber } from '../cells/number';
import { isMissing, normalise } from '../cells/text';
import { notAfter } from '../columns/date-column';
import { readList, type List, type ListChoices } from '../columns/read-list';
import type { Role } from '../columns/role';
import { roles } from '../experience/roles';
import { sexCodes, sexLevels, unknownSexes } from '../experience/rows';
import { causesOf } from '../experience/status-words';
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
  dependency_date: roles.onset,
};

const idRole: Role = {
  ...roles.id,
  names: `${roles.id.names}, =policy, =contract, =contrat, =police, =pret`,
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

export const policyRoles = (product: Product): Role[] => [idRole, ...product.columns.map(roleOf)];

function codeOf({ kind, options, keepsDependent }: PolicyColumn, text: string): number {
  if (isMissing(text)) return NaN;
  if (keepsDependent && causeOf(text) === 'dependency') return dependentStatus;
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

export interface PolicyChoices extends ListChoices {
  /** A row must match every filter, by any of its values. `column` is a header. */
  filters?: { column: string; values: string[] }[];
}

interface PolicyFile {
  file: Blob;
  name: string;
  product: Product;
  date: Day;
  choices: PolicyChoices;
}

/** The rows that pass the filters. The file is read again, since a filter may bear on a column that has a role. */
async function filteredRows(
  source: PolicyFile,
  list: List<string>,
  checkpoint: Checkpoint,
): Promise<number[]> {
  const { file, name, product, choices } = source;
  const filters = (choices.filters ?? []).map((filter, index) => ({ ...filter, id: `filter ${index}` }));
  const columns = {
    ...choices.columns,
    ...list.mapping,
    ...Object.fromEntries(filters.map(({ id, column }) => [id, column])),
  };
  const added = filters.map(({ id }): Role => ({ id, kind: 'text', names: `=${id}` }));
  const { texts } = await readList(
    file,
    name,
    [...policyRoles(product), ...added],
    { ...choices, columns },
    checkpoint,
  );
  const tests = filters.map(({ id, values }) => {
    const { codes, levels } = texts[id] ?? { codes: [], levels: [] };
    const wanted = levels.map((level) => values.some((value) => normalise(value) === normalise(level)));
    return (row: number) => wanted[codes[row]];
  });
  return sequence(0, list.count - 1).filter((row) => tests.every((passes) => passes(row)));
}

function keep({ lines, ids, columns }: Policies, rows: number[]): Policies {
  const picked = Object.entries(columns).map(([key, values]) => [
    key,
    Float64Array.from(rows, (row) => values[row]),
  ]);
  return {
    count: rows.length,
    lines: Uint32Array.from(rows, (row) => lines[row]),
    ids: ids && rows.map((row) => ids[row]),
    columns: Object.fromEntries(picked),
  };
}

/** The policies in force. The valuation date settles the century of a birth year written with two digits. */
export async function readPolicies(source: PolicyFile, checkpoint: Checkpoint): Promise<PolicyReading> {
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
  let policies: Policies = { count, lines, ids, columns };
  if (choices.filters?.length) {
    policies = keep(policies, await filteredRows(source, list, checkpoint));
    const filters = choices.filters
      .map(({ column, values }) => `${column} = ${values.join(' | ')}`)
      .join(', ');
    assumptions.push(notice('policies-filtered', { kept: policies.count, read: count, filters }));
  }
  return { policies, sheets, headers, mapping, assumptions, questions };
}
