import {
  sexes,
  type Aggregates,
  type Categories,
  type UnreadableCell,
} from '../../engine/experience/dataset';
import { namesIssueYear } from '../../engine/experience/triangle';
import { notice } from '../../engine/notice';
import { parseBand, parseYear, type Band } from '../cells/band';
import { parseNumber } from '../cells/number';
import { isMissing, wordsOf } from '../cells/text';
import { isTotalLabel } from '../columns/row-filter';
import { inYears } from './records';
import type { Read, Segment } from './rows';

/** In `60-65, 65-70` each band stops short of its last age. */
export function bandsOf(labels: readonly (string | number)[]): (Band | null)[] {
  const bands = labels.map(parseBand);
  const ranges = bands.filter((band) => band !== null && band.width > 1 && band.width < Infinity);
  const starts = new Set(bands.flatMap((band) => (band && band.width > 1 ? band.first : [])));
  const touching = ranges.filter((band) => band && starts.has(band.first + band.width - 1));
  if (touching.length <= ranges.length / 2 && !(touching.length === 1 && ranges.length === 2)) return bands;
  return bands.map((band) => (band && ranges.includes(band) ? { ...band, width: band.width - 1 } : band));
}

const byRow = ({ codes }: Categories, values: number[]) => Float64Array.from(codes, (code) => values[code]);

/** Rates, expected deaths and amounts are results, not ways of splitting the data. */
function isSegment({ name, values: { levels } }: Segment, count: number): boolean {
  const filled = levels.filter((level) => !isMissing(level));
  if (namesIssueYear(name) && filled.length > 0 && filled.every((level) => parseYear(level) !== null))
    return true;
  const numbers = filled.map((level) => parseNumber(level));
  if (numbers.some(Number.isNaN)) return filled.length <= Math.max(12, count / 2);
  return (
    filled.length > 0 &&
    numbers.every(Number.isInteger) &&
    filled.length <= Math.max(2, count / 4) &&
    !/\b(nb|count|lives|effectifs?)\b/.test(wordsOf(name))
  );
}

/** The same cells, at these rows only. */
export function keepRows(cells: Aggregates, rows: number[]): Aggregates {
  const numbers = (values: Float64Array) => Float64Array.from(rows, (row) => values[row]);
  const optional = (values: Float64Array | null) => values && numbers(values);
  const { sex, lines } = cells;
  const moved = new Map(cells.unreadable.length > 0 ? rows.map((row, index) => [row, index]) : []);
  return {
    ...cells,
    count: rows.length,
    files: cells.files.map(({ name, firstRow }) => ({
      name,
      firstRow: rows.filter((row) => row < firstRow).length,
    })),
    lines: Uint32Array.from(rows, (row) => lines[row]),
    sex: sex && Uint8Array.from(rows, (row) => sex[row]),
    segments: cells.segments.map(({ name, values }) => {
      const used = [...new Set(rows.map((row) => values.codes[row]))];
      const codes = new Map(used.map((code, index) => [code, index]));
      return {
        name,
        values: {
          codes: Uint32Array.from(rows, (row) => codes.get(values.codes[row]) ?? 0),
          levels: used.map((code) => values.levels[code]),
        },
      };
    }),
    unreadable: cells.unreadable.flatMap((cell) =>
      moved.has(cell.row) ? [{ ...cell, row: moved.get(cell.row) ?? 0 }] : [],
    ),
    position: numbers(cells.position),
    width: optional(cells.width),
    year: optional(cells.year),
    duration: optional(cells.duration),
    deaths: numbers(cells.deaths),
    centralExposure: optional(cells.centralExposure),
    initialExposure: optional(cells.initialExposure),
  };
}

/** Rows for "both sexes" or "all products" beside the detail, and a last row of sums, with no label or a band that spans them all. */
function withoutSubtotals(cells: Aggregates, { name, columns, assumptions }: Read): Aggregates {
  const splits = [...Object.values(columns.texts), ...cells.segments.map(({ values }) => values)].flatMap(
    ({ codes, levels }) => {
      const isTotal = levels.map(
        (level) => isTotalLabel(level) || (codes === columns.texts.sex?.codes && /^t$/i.test(level)),
      );
      return isTotal.includes(true) && levels.some((level, code) => !isTotal[code] && level !== '')
        ? [{ codes, isTotal }]
        : [];
    },
  );
  const last = cells.count - 1;
  const allDeaths = cells.deaths.reduce((sum, deaths) => sum + (deaths || 0), 0);
  const isInLastBand = (position: number) =>
    (cells.width?.[last] ?? 1) > 1 &&
    position >= cells.position[last] &&
    position < cells.position[last] + (cells.width?.[last] ?? 1);
  const endsInSums =
    last > 1 &&
    (Number.isNaN(cells.position[last]) || cells.position.every(isInLastBand)) &&
    Math.abs(allDeaths - 2 * cells.deaths[last]) < 1e-6 * allDeaths;
  if (splits.length === 0 && !endsInSums) return cells;
  const kept = [...cells.lines.keys()].filter(
    (row) => !(endsInSums && row === last) && !splits.some(({ codes, isTotal }) => isTotal[codes[row]]),
  );
  assumptions.push(notice('subtotals-skipped', { name, count: cells.count - kept.length }));
  return keepRows(cells, kept);
}

/** A block that lacks deaths has NaN for them, until it is paired with one that has them. */
export function aggregatesOf(read: Read): Aggregates {
  const { name, columns, headers, assumptions } = read;
  const { texts, numbers, count } = columns;
  const unreadable: UnreadableCell[] = columns.unreadable.map(({ row, role, text }) => ({
    row,
    field: role === 'deaths' ? 'deaths' : 'exposure',
    text,
  }));
  function decoded(column: Categories, values: number[], field: 'position' | 'year'): Float64Array {
    const faulty = column.levels.map((level, code) => Number.isNaN(values[code]) && !isMissing(level));
    if (faulty.includes(true))
      column.codes.forEach(
        (code, row) => faulty[code] && unreadable.push({ row, field, text: column.levels[code] }),
      );
    return byRow(column, values);
  }
  function durations(column: Categories): (Band | null)[] {
    const bands = bandsOf(column.levels);
    const fromOne =
      /\b(policy year|pol yr|annee (de |du )?(police|contrat))\b/.test(wordsOf(headers.duration)) &&
      bands.every((band) => band?.first !== 0);
    if (fromOne) assumptions.push(notice('policy-years-from-one', { name, header: headers.duration ?? '' }));
    return bands.map((band) => band && { ...band, first: band.first - (fromOne ? 1 : 0) });
  }
  const firsts = (bands: (Band | null)[]) => bands.map((band) => band?.first ?? NaN);
  const scale = texts.age ?? texts.duration ?? { codes: new Uint8Array(count), levels: [''] };
  const bands = texts.age ? bandsOf(scale.levels) : durations(scale);
  const cells: Aggregates = {
    layout: 'aggregates',
    scale: texts.age ? 'age' : 'duration',
    count,
    files: [{ name, firstRow: 0 }],
    lines: columns.lines,
    sex: read.sex?.every((code) => sexes[code] === 'unknown') ? null : read.sex,
    segments: columns.others.filter((segment) => isSegment(segment, count)),
    unreadable,
    position: decoded(scale, firsts(bands), 'position'),
    width: bands.some((band) => band && band.width !== 1)
      ? byRow(
          scale,
          bands.map((band) => band?.width ?? 1),
        )
      : null,
    year: texts.year
      ? decoded(
          texts.year,
          texts.year.levels.map((level) => parseYear(level) ?? NaN),
          'year',
        )
      : null,
    duration: texts.age && texts.duration ? byRow(texts.duration, firsts(durations(texts.duration))) : null,
    deaths: numbers.deaths ?? new Float64Array(count).fill(NaN),
    centralExposure: inYears(read, 'exposure'),
    initialExposure: inYears(read, 'initialExposure'),
  };
  return withoutSubtotals(cells, read);
}
