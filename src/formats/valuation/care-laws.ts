import { notice, refuse, type Notice } from '../../engine/notice';
import { convertBasis } from '../../engine/tables/adjust';
import { oldestAge } from '../../engine/tables/table';
import type { Law, LawRow } from '../../engine/valuation/care/laws';
import { ratesFromSurvivors } from '../../engine/tables/rates';
import { parseBand } from '../cells/band';
import { parseNumber } from '../cells/number';
import { wordsOf } from '../cells/text';
import { sexesOf } from '../experience/vocabulary';
import { readGrids, type Grid } from '../sheets/open';
import { textOf, type Cell, type Row } from '../sheets/sheet';
import { chooseTable, openTableFile, readFoundTable } from '../tables/read';

export interface ReadLaw {
  law: Law;
  assumptions: Notice[];
}

/** Any table by age that the table reader knows, with a column for each sex if it has them. */
export async function readIncidence(blob: Blob, name: string): Promise<ReadLaw> {
  const file = await openTableFile(blob, name);
  const bySex = (['male', 'female'] as const).filter((sex) =>
    file.tables.some(({ draft }) => draft.place.sex === sex),
  );
  const assumptions: Notice[] = [];
  const rows = (bySex.length === 2 ? bySex : [undefined]).map((sex): LawRow => {
    const chosen = chooseTable(file, { sex });
    const { table, ...read } = readFoundTable(file, chosen.found, {});
    if (table.kind !== 'period') refuse('care-incidence-not-by-age', { name });
    assumptions.push(...chosen.assumptions, ...read.assumptions);
    const { firstAge, q } = convertBasis(table, 'exact');
    const stated = chosen.found.draft.place.sex;
    return { sex: stated === 'male' || stated === 'female' ? stated : 'all', age: firstAge, q };
  });
  return { law: { monthly: false, rows }, assumptions };
}

interface Point {
  sex: Cell;
  age: Cell;
  duration: number;
  value: number;
  line: number;
}

interface Found {
  points: Point[];
  /** All the text that may state the unit of time. */
  labels: string;
  /** Of the column of figures; null for a matrix. */
  header: string | null;
}

const columnOf = (header: Row, pattern: RegExp) => header.findIndex((cell) => pattern.test(wordsOf(cell)));
const durationHeader = /^(?!.*\bages?\b).*\b(duration|duree|anciennete|months?|mois)\b/;
const rateHeader =
  /^(?!.*\b(maintien|survie|survival|continuance)\b)(q|qx|qt|q [a-z]|exit rates?|rates?|taux|taux de sortie)\b/;
const survivorHeader = /^(l|lx|lt|l [a-z]|survivors|survivants|continuance|maintien|effectifs?)\b/;
const durationIn = (cell: Cell) => Number(/^(?:[a-z]+ ?)?(\d+)(?: [a-z]+)?$/.exec(wordsOf(cell))?.[1] ?? NaN);

/** One row for each duration, or a matrix with durations 0, 1, 2 … across. */
function findPoints({ rows, decimalMark, name }: Grid): Found | null {
  for (const [at, header] of rows.slice(0, 30).entries()) {
    const [sex, age] = [columnOf(header, /\b(sexe?|gender)\b/), columnOf(header, /\bages?\b/)];
    const across = header.findIndex((_, column) =>
      [0, 1, 2].every((n) => durationIn(header[column + n]) === n),
    );
    const down = columnOf(header, durationHeader);
    const figures = [rateHeader, survivorHeader]
      .map((pattern) => columnOf(header, pattern))
      .find((c) => c >= 0);
    const isList = across < 0 && down >= 0 && figures !== undefined && figures !== down;
    if (across < 0 && !isList) continue;
    const unit = isList ? textOf(header[figures]) : '';
    const per = unit.includes('‰') ? 1000 : unit.includes('%') ? 100 : 1;
    const points = rows.slice(at + 1).flatMap((row, index) => {
      const cells = isList
        ? [[durationIn(row[down]), row[figures]] as const]
        : header.slice(across).map((cell, offset) => [durationIn(cell), row[across + offset]] as const);
      return cells
        .filter(([duration, cell]) => duration >= 0 && textOf(cell) !== '')
        .map(([duration, cell]) => ({
          sex: row[sex] ?? '',
          age: row[age] ?? '',
          duration,
          value: parseNumber(cell, decimalMark) / (/[%‰]/.test(textOf(cell)) ? 1 : per),
          line: at + index + 2,
        }));
    });
    const labels = isList ? [header[down]] : [name, ...rows.slice(0, at + 1).flat()];
    return { points, labels: labels.map(wordsOf).join(' '), header: isList ? textOf(header[figures]) : null };
  }
  return null;
}

function isMonthly(labels: string, name: string): boolean {
  if (/\b(months?|monthly|mois|mensuel\w*)\b/.test(labels)) return true;
  return /\b(years?|yearly|annees?|annuel\w*)\b/.test(labels) ? false : refuse('care-unit-unknown', { name });
}

function rowOf(points: Point[], holdsSurvivors: boolean, name: string): LawRow {
  const sorted = points.toSorted((a, b) => a.duration - b.duration);
  const [{ sex, age, line }] = sorted;
  const misplaced = sorted.find(({ duration }, index) => duration !== index);
  if (misplaced) refuse('care-durations-broken', { name, line: misplaced.line });
  const values = sorted.map(({ value }) => value);
  const q = holdsSurvivors ? ratesFromSurvivors(values) : values;
  const wrong = q.length === 0 ? 0 : q.findIndex((rate) => !(rate >= 0 && rate <= 1));
  if (wrong >= 0) refuse('care-figure-invalid', { name, line: sorted[wrong].line });
  const isForAll = /^(|all|both|total|tous|ensemble)$/.test(wordsOf(sex));
  const known = isForAll ? 'all' : sexesOf([textOf(sex)])[0];
  const first = textOf(age) === '' ? 0 : parseBand(age)?.first;
  if (
    known === null ||
    known === 'unknown' ||
    first === undefined ||
    !Number.isInteger(first) ||
    first < 0 ||
    first > oldestAge
  )
    refuse('care-group-invalid', { name, line });
  return { sex: known, age: first, q };
}

/** Rates of exit, or survivors, by duration: for everyone, or by sex and age at entry. */
export async function readContinuance(blob: Blob, name: string): Promise<ReadLaw> {
  const found = (await readGrids(blob, name)).flatMap((grid) => findPoints(grid) ?? []);
  if (found.length > 1) refuse('care-continuance-several', { name });
  const { points, labels, header } =
    found.find((each) => each.points.length > 0) ?? refuse('care-continuance-not-found', { name });
  const monthly = isMonthly(labels, name);
  const groups = new Map<string, Point[]>();
  for (const point of points) {
    const key = `${point.sex} ${point.age}`;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(point);
  }
  // Survivors start from a radix such as 1 or 10,000.
  const holdsSurvivors =
    header === null
      ? points.every(({ duration, value }) => duration > 0 || /^10*$/.test(String(value)))
      : !rateHeader.test(wordsOf(header));
  const rows = [...groups.values()].map((group) => rowOf(group, holdsSurvivors, name));
  const assumption = holdsSurvivors
    ? notice('care-read-survivors', { name })
    : notice('care-read-rates', { name });
  return { law: { monthly, rows }, assumptions: [assumption] };
}
