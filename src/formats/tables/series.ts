import { notice, refuse, type Notice } from '../../engine/notice';
import { oldestAge } from '../../engine/tables/table';
import { markShownBy, parseNumber } from '../cells/number';
import { isMissing } from '../cells/text';
import { limits } from '../limits';
import { textOf, type DecimalMark } from '../sheets/sheet';
import type { Draft } from './draft';

/** From this age, published tables have holes and wild rates, where few were left to observe. */
export const sparseFrom = 95;

/** The figures of one generation, year or duration, by age from 0: null for a blank, and absent without a row. */
export interface Series {
  key: number | null;
  values: (number | null | undefined)[];
}

/** An age, with its generation, year or duration if it has one, for messages. */
export const spot = (age: number, key: number | null) => (key === null ? String(age) : `${age} (${key})`);

/** Among whole numbers, and with no figure that proves a decimal mark, `1,249` and `1.249` are thousands. */
function markOf({ points, decimalMark }: Draft): DecimalMark {
  const whole = points.filter(({ cell }) => /^\d{2,3}$/.test(textOf(cell)));
  const marked = points.filter(({ cell }) => markShownBy(cell) !== null);
  if (whole.length < 3 || marked.length === 0 || marked.some(({ cell }) => markShownBy(cell) !== 'either'))
    return decimalMark;
  return textOf(marked[0].cell).includes(',') ? '.' : ',';
}

/** In order of key, the one without a key last. */
export function seriesOf(draft: Draft, name: string): Series[] {
  const { points, axis } = draft;
  const decimalMark = markOf(draft);
  const byKey = new Map<number | null, Series['values']>();
  for (const { age, key, cell } of points) {
    const value = isMissing(cell) ? null : parseNumber(cell, decimalMark);
    if (!Number.isInteger(age) || (key !== null && !Number.isInteger(key)))
      refuse('table-key-unreadable', { name });
    // Some files are padded with empty ages.
    if (age > oldestAge && (value === null || value === 0 || value === 1)) continue;
    if (age > oldestAge) refuse('table-age-limit', { name, age, limit: oldestAge });
    if (Number.isNaN(value))
      refuse('table-cell-unreadable', { name, age: spot(age, key), text: textOf(cell).slice(0, 40) });
    const values = byKey.get(key) ?? [];
    if (values[age] !== undefined) refuse('table-age-repeated', { name, age: spot(age, key) });
    values[age] = value;
    byKey.set(key, values);
  }
  const series = [...byKey]
    .map(([key, values]) => ({ key, values }))
    .filter(({ values }) => values.some((value) => value !== null));
  const keys = series.flatMap(({ key }) => key ?? []).sort((a, b) => a - b);
  if (series.length === 0) refuse('table-not-found', { name });
  if (keys[keys.length - 1] - (axis === 'duration' ? 0 : keys[0]) >= limits.yearsInGrid)
    refuse('table-year-limit', { name, limit: limits.yearsInGrid });
  return series.sort((a, b) => (a.key ?? Infinity) - (b.key ?? Infinity));
}

export const figuresIn = ({ values }: Series) => values.filter((value) => typeof value === 'number');

export const firstAgeIn = ({ values }: Series) => values.findIndex((value) => typeof value === 'number');

export interface Run {
  firstAge: number;
  figures: number[];
  /** The next age has a row, with a blank. */
  endsOnBlank: boolean;
}

/** The consecutive figures of a series. A hole is refused, unless it comes after `closing` or at a great age. */
export function runOf(series: Series, name: string, notices: Notice[], closing?: number): Run {
  const { key, values } = series;
  const firstAge = firstAgeIn(series);
  const figures: number[] = [];
  for (let value = values[firstAge]; typeof value === 'number'; value = values[firstAge + figures.length])
    figures.push(value);
  const end = firstAge + figures.length;
  if (figuresIn(series).length > figures.length && figures.at(-1) !== closing) {
    const onlyPadding = values.slice(end).every((value) => !value);
    if (end < sparseFrom || values[end] === undefined)
      refuse('table-age-missing', { name, age: spot(end, key) });
    if (!onlyPadding) notices.push(notice('table-cut-at-gap', { age: spot(end, key) }));
  }
  return { firstAge, figures, endsOnBlank: values[end] === null };
}
