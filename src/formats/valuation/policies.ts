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
import { isMissing, normalise, wordsOf } from '../cells/text';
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
  // Years may be given in months.
  const below = kind === 'rate' ? 1000 : max && key.endsWith('_years') ? 12 * max : max;
  if (kind === 'number' || kind === 'rate') return { ...role, kind: 'number', below };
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

/** What the figures of a column are divided by, and the assumption to show for it. */
function unitOf({ key, kind, max = 1, usualMax = max }: PolicyColumn, values: Float64Array, header: string) {
  const filled = () => values.filter((value) => value > 0 && value < unreadable);
  const mostlyAbove = (limit: number) =>
    filled().reduce((votes, value) => votes + (value > limit ? 1 : -1), 0) > 0;
  const inMonths = /\b(months?|mois)\b/.test(wordsOf(header));
  if (kind === 'rate') {
    const marked = header.includes('‰') ? 1000 : header.includes('%') ? 100 : null;
    if (mostlyAbove(max)) return marked ? { per: marked } : { per: 100, says: 'rates-in-percent' };
    if (marked === 100 && mostlyAbove(usualMax)) return { per: 100, says: 'rates-in-percent' };
    return { per: 1, says: marked ? 'rates-as-fractions' : undefined };
  }
  if (key.endsWith('_years')) return { per: inMonths ? 12 : 1 };
  if (!key.endsWith('_months') || inMonths) return { per: 1 };
  if (/\b(years?|annees?|ans)\b/.test(wordsOf(header))) return { per: 1 / 12 };
  const terms = filled();
  // Nobody lends over 36 or 48 years, and many do over as many months.
  const likeMonths =
    terms.some((term) => term > 50) ||
    (terms.some((term) => term >= 36) && terms.every((term) => term % 6 === 0));
  return likeMonths ? { per: 1 } : { per: 1 / 12, says: 'term-in-years' };
}

/** Brings percentages to fractions, and a term to the years or months of its column. */
export function inOwnUnit(column: PolicyColumn, values: Float64Array, header: string, name: string) {
  const { per, says } = unitOf(column, values, header);
  return {
    values: per === 1 ? values : values.map((value) => (per > 1 ? value / per : value * (1 / per))),
    assumptions: says ? [notice(says, { name, header })] : [],
  };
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
