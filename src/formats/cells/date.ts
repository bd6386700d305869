import { dayOf, isRealDate, type Day } from '../../engine/calendar';
import type { Cell, Epoch } from '../sheets/sheet';
import { bareText, isMissing } from './text';

export const dateOrders = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof dateOrders)[number];

/** 31 December 9999. */
export const lastSerial = 2_958_465;
const earliestYear = 1800;
/** A date from this year on means "no end", like 31/12/9999. */
const endlessYear = 2200;
/** Two-digit years below this are taken in the 2000s, until the rest of the row says otherwise. */
const centuryPivot = 40;

export function dayOfSerial(serial: number, epoch: Epoch): Day {
  const whole = Math.floor(serial);
  if (epoch === 1904) return dayOf(1904, 1, 1) + whole;
  // Excel counts a 29 February 1900 that never was.
  return dayOf(1899, 12, 30) + whole + (whole > 0 && whole <= 60 ? 1 : 0);
}

/** What a cell says. `days` has its day under each order in which it is a real date. */
export type DateReading =
  | { kind: 'blank' | 'unreadable' }
  | { kind: 'serial'; day: Day; serial: number }
  | { kind: 'text'; days: Partial<Record<DateOrder, Day>>; shortYear: boolean };

const monthNames = [
  'january janvier',
  'february fevrier',
  'march mars',
  'april avril',
  'may mai',
  'june juin',
  'july juillet',
  'august aout',
  'september septembre',
  'october octobre',
  'november novembre',
  'december decembre',
].map((names) => names.split(' '));

function monthOf(word: string): number {
  const months = monthNames.filter((names) => names.some((name) => name.startsWith(word)));
  return word.length >= 3 && months.length === 1 ? monthNames.indexOf(months[0]) + 1 : NaN;
}

const time =
  /(?:t|[\s,:_]+(?:a |at )?)(?:\d{1,2}[:h]\d{2}(?::\d{2}(?:[.,]\d+)?)?|\d{1,2}h|(?<=t)\d{6}|\d\d\.\d\d\.\d\d\.\d+)\s*(?:[ap]\.?m\.?)?\s*(?:z|utc|gmt|ces?t|bst|[ecmp][sd]t)?\s*(?:[+-]\d{2}(?::?\d{2})?)?$/;
const weekday =
  /^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche|lun|mer|jeu|ven|sam|dim|le|mar(?=\.? \d+ [a-z]))\b[.,]?\s*/;
const noDate =
  /^([0\s/.:-]+|0001-01-01.*|01\/01\/0001.*|0?0\/0?1\/1900|0?1\/0?0\/1900|9{8}|99\/99\/9999|9999-99-99|en (cours|vigueur)|in[ -]?force|ongoing)$/i;
const longestDate = 64;

function realDay(year: string, month: number, day: string): Day | undefined {
  if ((year.length !== 2 && year.length !== 4) || day.length > 2) return undefined;
  const century = year.length === 4 ? 0 : Number(year) < centuryPivot ? 2000 : 1900;
  const full = century + Number(year);
  return full >= earliestYear && isRealDate(full, month, Number(day))
    ? dayOf(full, month, Number(day))
    : undefined;
}

/** The date in each order; the same in all three where its form leaves no doubt. */
function daysOf([first, second, third]: string[]): Partial<Record<DateOrder, Day>> {
  const always = (day: Day | undefined) => ({ dmy: day, mdy: day, ymd: day });
  if (/\D/.test(third)) return {};
  if (/\D/.test(first)) return always(realDay(third, monthOf(first), second));
  if (/\D/.test(second))
    return always(realDay(third, monthOf(second), first) ?? realDay(first, monthOf(second), third));
  if (first.length === 4) return always(realDay(first, Number(second), third));
  return {
    dmy: realDay(third, Number(second), first),
    mdy: realDay(third, Number(first), second),
    ymd: realDay(first, Number(second), third),
  };
}

function partsOf(text: string): string[] {
  if (!/^\d{7,8}(\d{6})?$/.test(text))
    return text.replace(/(?<=\d)(?:er|st|nd|rd|th)\b|\bof\b/g, ' ').match(/\d+|[a-z]+/g) ?? [];
  const digits = text.padStart(8, '0');
  // No month is 18 or more, so yyyymmdd and ddmmyyyy are never confused.
  const yearFirst = Number(digits.slice(4, 6)) <= 12;
  const [second, third] = yearFirst ? [4, 6] : [2, 4];
  return [digits.slice(0, second), digits.slice(second, third), digits.slice(third, 8)];
}

function readSerial(serial: number, epoch: Epoch): DateReading {
  if (serial === 0 || serial >= lastSerial - 1462)
    return { kind: serial < lastSerial + 1 ? 'blank' : 'unreadable' };
  const day = dayOfSerial(serial, epoch);
  const plausible = day >= dayOf(earliestYear, 1, 1) && day < dayOf(endlessYear, 1, 1);
  return plausible ? { kind: 'serial', day, serial } : { kind: 'unreadable' };
}

/** Any time of day is dropped, with no shift of time zone. An endless date reads as a blank. */
export function readDate(cell: Cell | undefined, epoch: Epoch): DateReading {
  const bare = bareText(cell);
  if (isMissing(bare) || noDate.test(bare)) return { kind: 'blank' };
  if (bare.length > longestDate) return { kind: 'unreadable' };
  const numeric = /^(-?\d+)(?:[.,](\d+))?$/.exec(bare.replace(/^(\d\d)[\s'’](\d{3})\b/, '$1$2'));
  if (numeric && (numeric[1].length < 7 || numeric[1].startsWith('295')))
    if (numeric[1].length <= 7) return readSerial(Number(`${numeric[1]}.${numeric[2] ?? 0}`), epoch);
  const text = numeric?.[1] ?? bare.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const parts = partsOf(text.replace(time, '').replace(weekday, ''));
  const days = parts.length === 3 ? daysOf(parts) : {};
  const any = days.dmy ?? days.mdy ?? days.ymd;
  if (any === undefined) return { kind: 'unreadable' };
  if (any >= dayOf(endlessYear, 1, 1)) return { kind: 'blank' };
  return { kind: 'text', days, shortYear: parts.every((part) => !/\d{4}/.test(part)) };
}

/** One date in a known order; null for a blank or for anything else. */
export function parseDate(cell: Cell | undefined, order: DateOrder = 'dmy', epoch: Epoch = 1900): Day | null {
  const reading = readDate(cell, epoch);
  if (reading.kind === 'serial') return reading.day;
  return reading.kind === 'text' ? (reading.days[order] ?? null) : null;
}
