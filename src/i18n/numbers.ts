import { civilDate, dayOf, isoDate, parseIsoDate, type Day } from '../engine/calendar';
import type { Language } from './wording';

type Figure = number | null | undefined;

/** Numbers and dates as one language writes them. An undefined value is a dash. */
export interface NumberFormats {
  /** With exactly `decimals` decimals; by default whole above 1,000 and four significant digits below. */
  number(value: Figure, decimals?: number): string;
  significant(value: Figure, digits?: number): string;
  /** From a fraction: 0.25 is 25.0 %. */
  percent(value: Figure, decimals?: number): string;
  signedPercent(value: Figure, decimals?: number): string;
  /** From a rate: 0.0025 is 2.500, without the ‰ sign, which belongs in the heading. */
  perMille(value: Figure, decimals?: number): string;
  /** “p = 0.21”, or “p < 0.001”. */
  pValue(value: Figure): string;
  /** Every digit and no grouping, for a field or a spreadsheet. */
  plain(value: number): string;
  date(day: Day | string | null): string;
}

export const locales: Record<Language, string> = { en: 'en-GB', fr: 'fr-FR' };

const dash = '–';

export function numberFormats(language: Language): NumberFormats {
  const formats = new Map<string, Intl.NumberFormat>();

  function format(value: Figure, options: Intl.NumberFormatOptions, { times = 1, unit = '' } = {}): string {
    if (value === null || value === undefined || Number.isNaN(value)) return dash;
    const key = JSON.stringify(options);
    const known =
      formats.get(key) ?? new Intl.NumberFormat(locales[language], { signDisplay: 'negative', ...options });
    formats.set(key, known);
    // The narrow space that French grouping uses all but vanishes in small type.
    return (
      known
        .format(value * times)
        .replaceAll('-', '−')
        .replaceAll('\u202f', '\u00a0')
        .replace('E', 'e') + unit
    );
  }

  const fixed = (decimals: number) => ({ minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const percentage = { times: 100, unit: '\u00a0%' };

  function significant(value: Figure, digits = 4): string {
    const size = Math.abs(value ?? 0);
    const notation = size !== 0 && (size < 1e-4 || size >= 1e15) ? 'scientific' : 'standard';
    return format(value, { maximumSignificantDigits: digits, notation });
  }

  return {
    number(value, decimals) {
      if (decimals !== undefined) return format(value, fixed(decimals));
      return Math.abs(value ?? 0) >= 1000 ? format(value, fixed(0)) : significant(value);
    },
    significant,
    percent: (value, decimals = 1) => format(value, fixed(decimals), percentage),
    signedPercent: (value, decimals = 1) =>
      format(value, { ...fixed(decimals), signDisplay: 'exceptZero' }, percentage),
    perMille: (value, decimals = 3) => format(value, fixed(decimals), { times: 1000 }),
    pValue(value) {
      if (value === null || value === undefined) return dash;
      if (value < 0.001) return `p\u00a0<\u00a0${format(0.001, fixed(3))}`;
      return `p\u00a0=\u00a0${format(value, fixed(value < 0.1 ? 3 : 2))}`;
    },
    plain: (value) => (language === 'fr' ? String(value).replace('.', ',') : String(value)),
    date(given) {
      const known = typeof given === 'string' ? parseIsoDate(given) : given;
      if (known === null) return dash;
      const { year, month, day } = civilDate(known);
      const options = { dateStyle: 'medium', timeZone: 'UTC' } as const;
      const text = new Date(Date.UTC(year, month - 1, day)).toLocaleDateString(locales[language], options);
      return language === 'fr' && day === 1 ? text.replace('1', '1er') : text;
    },
  };
}

/** Reads a typed number. Either decimal mark is taken, except that in English “1,000” is a thousand. */
export function parseTypedNumber(text: string, language: Language): number | null {
  let typed = text.replace(/[\s'’]/g, '').replace('−', '-');
  if (language === 'en' && /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(typed))
    typed = typed.replaceAll(',', '');
  typed = typed.replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(typed) && Number.isFinite(Number(typed))
    ? Number(typed)
    : null;
}

/** By this computer's clock, as an ISO date. It dates files, and enters no result. */
export function today(): string {
  const now = new Date();
  return isoDate(dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate()));
}
