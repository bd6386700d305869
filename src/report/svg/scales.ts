import { sequence } from '../../engine/numerics/vectors';
import type { Axis } from '../../figures/figure';
import { locales } from '../../i18n/numbers';
import type { Language } from '../../i18n/wording';
import { plainOf, type Datum } from './parts';

export interface Tick {
  /** In the scale's own units: decades on a log axis, ranks on one of names. */
  at: number;
  text: string;
}

export interface Scale {
  range: [number, number];
  ticks: Tick[];
  named: boolean;
  /** NaN for what the axis cannot show. */
  place(datum: Datum | undefined): number;
}

export function roundTicks(low: number, high: number, count: number, least = 0): number[] {
  const rough = Math.max((high - low) / count, least);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.999) ?? 10);
  return sequence(Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)).map((index) => index * step);
}

function logTicks(low: number, high: number, count: number): number[] {
  if (high - low < 0.7) return roundTicks(10 ** low, 10 ** high, count);
  const digits = 3 * (high - low) <= count + 1 ? [1, 2, 5] : [1];
  const every = Math.ceil((high - low) / (count + 1));
  return sequence(Math.floor(low), Math.ceil(high))
    .filter((decade) => decade % every === 0)
    .flatMap((decade) => digits.map((digit) => digit * 10 ** decade));
}

export function tickTexts(values: number[], language: Language, format?: string): string[] {
  const largest = Math.max(...values.map(Math.abs));
  const numbers = new Intl.NumberFormat(locales[language], {
    maximumSignificantDigits: 6,
    signDisplay: 'negative',
    useGrouping: format !== 'd' && largest >= 10_000,
    notation: format === '~s' || largest >= 1e6 ? 'compact' : 'standard',
  });
  return values.map((value) => numbers.format(value).replace('-', '−').replaceAll('\u202f', '\u00a0'));
}

function extent(places: number[], margin: number): [number, number] {
  const known = places.filter(Number.isFinite);
  if (known.length === 0) return [0, 1];
  const [low, high] = [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))];
  const room = high > low ? margin * (high - low) : 1;
  return [low === 0 && high > 0 ? 0 : low - room, high + room];
}

export interface Held {
  data: Datum[];
  /** The share of the range left free at each end. */
  margin: number;
  /** About how many ticks there is room for. */
  room: number;
}

export function scaleOf(axis: Axis, { data, margin, room }: Held, language: Language): Scale {
  const given = axis.range as [number, number] | undefined;
  const directed = ([low, high]: [number, number]): [number, number] =>
    axis.autorange === 'reversed' ? [high, low] : [low, high];
  if (axis.type === 'category' || data.some((datum) => typeof datum === 'string')) {
    const names = [...new Set(data.filter((datum) => datum !== null).map(String))];
    return {
      range: given ?? directed([-0.5, names.length - 0.5]),
      ticks: names.map((name, at) => ({ at, text: plainOf(name.replaceAll('–<br>', '–')) })),
      named: true,
      place: (datum) => (datum === null || datum === undefined ? NaN : names.indexOf(String(datum))),
    };
  }
  const log = axis.type === 'log';
  const place: Scale['place'] = (datum) =>
    typeof datum !== 'number' || (log && datum <= 0) ? NaN : log ? Math.log10(datum) : datum;
  const places = [...data.map(place), ...(axis.rangemode === 'tozero' && !log ? [0] : [])];
  const range = given && given[0] !== given[1] ? given : directed(extent(places, margin));
  const [low, high] = [Math.min(...range), Math.max(...range)];
  const count = Math.max(2, Math.min(room, log ? room : (axis.nticks ?? room)));
  const whole = axis.tickformat?.endsWith('d') || axis.hoverformat === 'd';
  const values =
    (axis.tickvals as number[] | undefined) ??
    (log ? logTicks(low, high, count) : roundTicks(low, high, count, whole ? 1 : 0));
  const texts = axis.ticktext
    ? (axis.ticktext as string[]).map(plainOf)
    : tickTexts(values, language, axis.tickformat);
  const ticks = values.map((value, index) => ({ at: place(value), text: texts[index] }));
  return {
    range,
    ticks: ticks.filter(({ at }) => at >= low - 1e-9 && at <= high + 1e-9),
    named: false,
    place,
  };
}

/** A scale laid on the page. */
export interface Ruler extends Scale {
  from: number;
  to: number;
  pixel(place: number): number;
}

export function rulerOf(scale: Scale, start: number, end: number, [first, last]: number[] = [0, 1]): Ruler {
  const [from, to] = [first, last].map((share) => start + share * (end - start));
  const [low, high] = scale.range;
  return { ...scale, from, to, pixel: (place) => from + ((to - from) * (place - low)) / (high - low) };
}
