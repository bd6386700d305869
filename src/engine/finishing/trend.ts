import type { Range } from '../experience/observations';
import { notice, refuse, type Notice } from '../notice';
import { clamp, sequence, sum } from '../numerics/vectors';
import type { NumberSetting, Settings } from '../settings';
import { improveTable, type ImprovementScale } from '../tables/improvement';
import { lifeFunctions } from '../tables/life-functions';
import { lastAge, nearestRateAt, rateAt } from '../tables/rates';
import type { GenerationalTable, LifeTable, PeriodTable } from '../tables/table';
import { automaticSetting, chosenMethod, numberOr, type Method, type MethodChoice } from './method';

export interface TrendContext {
  /** The date at which the period table applies, as a fractional year. */
  date: number | null;
  /** The generational table or improvement scale to follow. */
  source: LifeTable | ImprovementScale | null;
  /** The period table as the study closes it; null if it does not. */
  closed(): PeriodTable | null;
}

export interface Trended {
  table: GenerationalTable;
  /** For age shifts, that of each generation. */
  shifts: number[] | null;
  warnings: Notice[];
}

interface Frame {
  /** The calendar year whose rates are the period table's; fractional, since year t is centred on t + ½. */
  baseYear: number;
  generations: Range;
}

interface Trend extends Method {
  build(table: PeriodTable, frame: Frame, settings: Settings, context: TrendContext): Trended;
}

const yearSetting = (key: string): NumberSetting => ({ ...automaticSetting(key, 1800, 2200), slider: false });
const frameSettings = ['first-generation', 'last-generation', 'base-year'].map(yearSetting);

function generational(table: PeriodTable, generations: Range, rate: (age: number, born: number) => number) {
  const ages = sequence(table.firstAge, lastAge(table));
  const q = sequence(...generations).map((born) => ages.map((age) => Math.min(1, rate(age, born))));
  return { ...table, kind: 'generational' as const, firstGeneration: generations[0], q };
}

/** q(x, g) = q(x) q*(x, g) / q*(x, base year − x). Ages that the source lacks follow its nearest, year for year. */
const followingTable: Trend = {
  id: 'table',
  formula: String.raw`q_{x,g} = q_x \, q^*_{x,g} / q^*_{x,\,t_0 - x}`,
  settings: frameSettings,
  build(table, { baseYear, generations }, _, { source }) {
    if (source?.kind !== 'generational') refuse('trend-needs-generations');
    const ages = sequence(source.firstAge, lastAge(source));
    const open = ages.filter((age) => source.q.some((row) => (row[age - source.firstAge] ?? 1) < 1));
    if (open.length === 0) refuse('trend-needs-generations');
    const guideAge = (age: number) => clamp(age, open[0], open[open.length - 1]);
    const inYear = (age: number, year: number) => nearestRateAt(source, guideAge(age), { year }) ?? 0;
    const [whole, part] = [Math.floor(baseYear), baseYear % 1];
    const base = table.q.map((_, index) => {
      const age = table.firstAge + index;
      return inYear(age, whole) ** (1 - part) * inYear(age, whole + 1) ** part;
    });
    const trended = generational(table, generations, (age, born) => {
      const [q, atBase] = [table.q[age - table.firstAge], base[age - table.firstAge]];
      return q < 1 && atBase > 0 ? (q * inYear(age, born + age)) / atBase : q;
    });
    const silentAt = (year: number) => rateAt(source, guideAge(80), { year }) === null;
    const late = sequence(whole + 1, generations[1] + 80).find(
      (year) => silentAt(year) && !silentAt(year - 1),
    );
    const warnings = [
      ...(silentAt(whole + 1) ? [notice('trend-misses-base', { year: whole + 1 })] : []),
      ...(late === undefined ? [] : [notice('trend-held', { year: late - 1 })]),
    ];
    return { table: trended, shifts: null, warnings };
  },
};

const steadyImprovement: Trend = {
  id: 'improvement',
  formula: String.raw`q_{x,g} = q_x \, (1 - r)^{g + x - t_0}`,
  settings: [
    {
      key: 'rate',
      kind: 'number',
      min: -0.1,
      max: 0.1,
      slider: [0, 0.04],
      step: 0.001,
      percent: true,
      default: 0.01,
    },
    ...frameSettings,
  ],
  build(table, { baseYear, generations }, settings) {
    const kept = 1 - Number(settings.rate);
    const improved = generational(table, generations, (age, born) => {
      const q = table.q[age - table.firstAge];
      return q < 1 ? q * kept ** (born + age - baseYear) : q;
    });
    return { table: improved, shifts: null, warnings: [] };
  },
};

const improvementScale: Trend = {
  id: 'scale',
  formula: String.raw`q_{x,g} = q_x \prod_{t_0 < t \le g + x} (1 - r_{x,t})`,
  settings: frameSettings,
  build(table, { baseYear, generations }, _, { source }) {
    if (source?.kind !== 'improvement') refuse('trend-needs-scale');
    return { table: improveTable(table, source, baseYear, generations), shifts: null, warnings: [] };
  },
};

const largestShift = 30;
const shiftAges = sequence(12, 20).map((fifth) => 5 * fifth);

const ageShifts: Trend = {
  id: 'age-shift',
  formula: String.raw`s_g = \arg\min_s \sum_x \big(e_{x+s} - e_x - \delta\,(g - g_0)\big)^2`,
  settings: [
    { key: 'drift', kind: 'number', min: -1, max: 1, slider: [0, 0.3], step: 0.005, default: 0.1 },
    { ...yearSetting('base-generation'), rare: false },
    ...frameSettings,
  ],
  build(table, { baseYear, generations }, settings, context) {
    const closed = context.closed() ?? refuse('trend-needs-closure');
    const rate = (age: number) => closed.q[clamp(age - closed.firstAge, 0, closed.q.length - 1)];
    const youngest = shiftAges[0] - largestShift;
    const lives = lifeFunctions({ firstAge: youngest, q: sequence(youngest, lastAge(closed)).map(rate) });
    const e = (age: number) => lives[age - youngest]?.e ?? 0;
    // Unless told, the table is that of those who are 80, the middle of the ages compared, at its date.
    const base = numberOr(settings, 'base-generation', Math.round(baseYear) - 80);
    const shifts = sequence(...generations).map((born) => {
      const gain = Number(settings.drift) * (born - base);
      const error = (shift: number) => sum(shiftAges.map((age) => (e(age + shift) - e(age) - gain) ** 2));
      return sequence(-largestShift, largestShift).reduce(
        (best, shift) => (error(shift) < error(best) ? shift : best),
        0,
      );
    });
    const shifted = generational(closed, generations, (age, born) =>
      rate(age + shifts[born - generations[0]]),
    );
    return { table: shifted, shifts, warnings: [] };
  },
};

export const trends: readonly Trend[] = [followingTable, steadyImprovement, improvementScale, ageShifts];

/** Left to us, the generations are those aged from the table's first age to 110 at its date, and ten more. */
export function generationalTable(table: PeriodTable, choice: MethodChoice, context: TrendContext): Trended {
  const { method, settings } = chosenMethod(trends, choice);
  const dated = context.date === null ? null : context.date - 0.5;
  const baseYear = numberOr(settings, 'base-year', dated) ?? refuse('trend-needs-year');
  const first = numberOr(settings, 'first-generation', Math.round(baseYear) - 110);
  const last = numberOr(settings, 'last-generation', Math.round(baseYear) - table.firstAge + 10);
  if (last < first) refuse('trend-no-generation', { first, last });
  return method.build(table, { baseYear, generations: [first, last] }, settings, context);
}
