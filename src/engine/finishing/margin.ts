import type { Range } from '../experience/observations';
import { notice, refuse, type Notice } from '../notice';
import { clamp } from '../numerics/vectors';
import type { Settings } from '../settings';
import { lastAge, type Rate } from '../tables/rates';
import { oldestAge, type LifeTable } from '../tables/table';
import { joinWarnings, oneOfEach, type Curve } from './joins';
import { automaticSetting, chosenMethod, numberOr, type Method, type MethodChoice } from './method';

/** What the table will price. Prudent rates are higher for death cover and lower for annuities. */
export const covers = ['death', 'annuity'] as const;
export type Cover = (typeof covers)[number];

const ages = [automaticSetting('from-age', 0, oldestAge), automaticSetting('to-age', 0, oldestAge)];

const calibration = String.raw`q_x \, (1 \pm m), \quad m = \max_x \pm (L_x / q_x - 1)`;

export const margins: readonly Method[] = [
  {
    id: 'multiplicative',
    formula: String.raw`q_x \, (1 \pm m)`,
    settings: [
      {
        key: 'rate',
        kind: 'number',
        min: 0,
        max: 10,
        slider: [0, 0.5],
        step: 0.01,
        percent: true,
        default: 0.1,
      },
      ...ages,
    ],
  },
  {
    id: 'additive',
    formula: String.raw`q_x \pm m`,
    settings: [
      { key: 'per-mille', kind: 'number', min: 0, max: 1000, slider: [0, 2], step: 0.05, default: 0.1 },
      ...ages,
    ],
  },
  {
    id: 'age-shift',
    formula: String.raw`q_{x \pm n}`,
    settings: [
      { key: 'years', kind: 'number', min: 0, max: 30, slider: [0, 10], integer: true, default: 1 },
      ...ages,
    ],
  },
  {
    id: 'band',
    formula: calibration,
    settings: [
      { key: 'band', kind: 'choice', options: ['fitted', 'pointwise', 'simultaneous'], default: 'fitted' },
      ...ages,
    ],
  },
  {
    id: 'quantile',
    formula: calibration,
    settings: [
      { key: 'level', kind: 'number', min: 0.5, max: 0.999, step: 0.005, percent: true, default: 0.95 },
      ...ages,
    ],
  },
];

/** What a calibrated margin must clear, at each fitted age; null where nothing is known. */
export interface Limit {
  age: number;
  q: number;
  limit: Rate;
}

export interface Margin {
  form: 'multiplicative' | 'additive' | 'age-shift';
  /** Signed: a share of q, an amount of q, or years. */
  size: number;
  ages: Range;
  /** For a calibrated margin, the age that sets it. */
  bindingAge: number | null;
}

function calibrated(limits: Limit[], sign: number, [from, to]: Range) {
  const gaps = limits.flatMap(({ age, q, limit }) =>
    limit !== null && limit > 0 && q > 0 && age >= from && age <= to
      ? [{ age, gap: sign * (limit / q - 1) }]
      : [],
  );
  if (gaps.length === 0) refuse('margin-no-limit');
  const widest = gaps.reduce((best, one) => (one.gap > best.gap ? one : best));
  return { size: sign * Math.max(0, widest.gap), bindingAge: widest.age };
}

/** `limits` is asked only by the calibrated methods, which give the smallest multiplicative margin that clears them. */
export async function sizeMargin(
  choice: MethodChoice,
  cover: Cover,
  limits: (method: string, settings: Settings) => Promise<Limit[]>,
): Promise<Margin> {
  const { method, settings } = chosenMethod(margins, choice);
  const sign = cover === 'death' ? 1 : -1;
  const ages: Range = [numberOr(settings, 'from-age', 0), numberOr(settings, 'to-age', oldestAge)];
  if (ages[1] < ages[0]) refuse('margin-no-age', { from: ages[0], to: ages[1] });
  const stated = (form: Margin['form'], size: number) => ({
    form,
    size: sign * size,
    ages,
    bindingAge: null,
  });
  if (method.id === 'multiplicative') return stated(method.id, Number(settings.rate));
  if (method.id === 'additive') return stated(method.id, Number(settings['per-mille']) / 1000);
  if (method.id === 'age-shift') return stated(method.id, Number(settings.years));
  return { form: 'multiplicative', ages, ...calibrated(await limits(method.id, settings), sign, ages) };
}

function loaded({ firstAge, q: rates }: Curve, { form, size, ages }: Margin): Rate[] {
  const known = [rates.findIndex((q) => q !== null), rates.findLastIndex((q) => q !== null)] as const;
  return rates.map((q, index) => {
    const age = firstAge + index;
    if (q === null || q === 1 || age < ages[0] || age > ages[1]) return q;
    if (form === 'age-shift') return rates[clamp(index + size, ...known)] ?? q;
    return clamp(form === 'additive' ? q + size : q * (1 + size), 0, 1);
  });
}

function marginWarnings(before: Curve, after: Rate[], { size, ages }: Margin): Notice[] {
  const { firstAge } = before;
  const firstWhere = (test: (q: number, was: number) => boolean) =>
    after.findIndex((q, index) => q !== null && test(q, before.q[index] ?? q));
  const zero = firstWhere((q, was) => q === 0 && was > 0);
  const imprudent = firstWhere((q, was) => (q - was) * size < 0);
  return [
    ...[ages[0] - 1, ages[1]].flatMap((age) => joinWarnings({ firstAge, q: after }, age, 'margin')),
    ...(zero < 0 ? [] : [notice('margin-reaches-zero', { age: firstAge + zero })]),
    ...(imprudent < 0 ? [] : [notice('margin-imprudent', { age: firstAge + imprudent })]),
  ];
}

/** Rates stay within [0, 1], and a closing q of 1 stays 1. */
export function applyMargin(table: LifeTable, margin: Margin): { table: LifeTable; warnings: Notice[] } {
  const warnings: Notice[] = [];
  const load = (q: Curve['q']) => {
    const before = { firstAge: table.firstAge, q };
    const after = loaded(before, margin);
    warnings.push(...marginWarnings(before, after, margin));
    return after;
  };
  if (margin.ages[0] > lastAge(table) || margin.ages[1] < table.firstAge)
    refuse('margin-no-age', { from: margin.ages[0], to: margin.ages[1] });
  if (table.kind === 'generational')
    return { table: { ...table, q: table.q.map(load) }, warnings: oneOfEach(warnings) };
  const q = load(table.q).map((rate) => rate ?? 0);
  if (table.kind === 'period') return { table: { ...table, q }, warnings };
  const durations = (table.select[0] ?? []).map((_, duration) =>
    loaded(
      { firstAge: table.firstEntryAge + duration, q: table.select.map((row) => row[duration] ?? null) },
      margin,
    ),
  );
  const select = table.select.map((_, entry) => durations.map((rates) => rates[entry]));
  return { table: { ...table, q, select }, warnings };
}
