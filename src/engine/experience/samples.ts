import { dayOf } from '../calendar';
import { randomStream, type Random } from '../numerics/random';
import { clamp } from '../numerics/vectors';
import { muFromQ, ratesByAge } from '../tables/rates';
import { statutoryTable } from '../tables/statutory';
import { daysInYear } from './audit/spells';
import { savers } from './savers';
import { simulateDeath, type Hazard, type Sample, type SampleLife } from './simulator';

const sampleIds = ['borrowers', 'annuitants', 'savers'] as const;
export type SampleId = (typeof sampleIds)[number];

/** The statuses, segments and levels of the samples, for the page to translate. */
export const sampleWords =
  'in-force death maturity cancellation smoker yes no channel bank broker scheme individual group surrender product retirement education'.split(
    ' ',
  );

const days = (years: number) => Math.round(years * daysInYear);

function statutoryForces(): (male: boolean, age: number) => number {
  const [men, women] = ['TH00-02', 'TF00-02'].map((id) =>
    ratesByAge(statutoryTable(id)).map((q) => muFromQ(Math.min(q ?? 1, 0.7))),
  );
  return (male, age) => (male ? men : women)[age];
}

function normalBetween(
  random: Random,
  mean: number,
  deviation: number,
  lowest: number,
  highest: number,
): number {
  for (;;) {
    const value = mean + deviation * random.normal();
    if (value >= lowest && value <= highest) return value;
  }
}

/** The faults that any extract has, for the audit to find. */
function spoil(lives: SampleLife[], random: Random): void {
  const some = (count: number, fit: (life: SampleLife) => boolean) => {
    const candidates = lives.filter(fit);
    return Array.from({ length: count }, () => candidates[random.index(candidates.length)]);
  };
  const inForce = (life: SampleLife) => life.status === 'in-force';
  for (const life of some(4, inForce)) life.birth = null;
  for (const life of some(2, inForce)) life.birth = life.entry + days(3);
  for (const life of some(3, ({ status }) => status === 'cancellation')) life.exit = life.entry - 40;
  for (const life of some(1, ({ status }) => status === 'death')) life.exit = null;
  for (const life of some(4, inForce)) lives.splice(lives.indexOf(life), 0, { ...life });
  for (const life of some(6, inForce))
    lives.splice(lives.indexOf(life) + 1, 0, { ...life, amount: 100 * Math.round(life.amount / 400) });
}

const selection = [0.35, 0.55, 0.8];

/** Loans issued from 2012 to 2023. Mortality is a share of TH/TF 00-02, lower for three years after underwriting. */
function borrowers(random: Random): Sample {
  const [from, to] = [dayOf(2012, 1, 1), dayOf(2023, 12, 31)];
  const force = statutoryForces();
  const lives = Array.from({ length: 67_000 }, (_, index): SampleLife => {
    const male = random.uniform() < 0.52;
    const smoker = random.uniform() < 0.22;
    const entry = from + random.index(to - from + 1);
    const age = normalBetween(random, 37, 11, 20, 68);
    const birth = entry - days(age);
    const amount = 100 * Math.round(clamp(1300 * Math.exp(0.6 * random.normal()), 50, 15_000));
    const maturity = entry + days(Math.min([7, 10, 15, 20, 25][random.index(5)], Math.floor(76 - age))) - 1;
    const repayment = entry + 30 + days(random.exponential() / 0.07);
    const lastDay = Math.min(maturity, repayment, to);
    const hazard: Hazard = (attained, duration) =>
      0.3 * (smoker ? 1.9 : 1) * (selection[duration] ?? 1) * force(male, attained);
    const death = simulateDeath({ birth, entry, lastDay }, hazard, random);
    const ending = lastDay === to ? 'in-force' : lastDay === maturity ? 'maturity' : 'cancellation';
    const status = death === null ? ending : 'death';
    const levels = [smoker ? 'yes' : 'no', random.uniform() < 0.7 ? 'bank' : 'broker'];
    return {
      id: 100_001 + index,
      male,
      birth,
      entry,
      exit: death ?? (lastDay === to ? null : lastDay),
      status,
      amount,
      levels,
    };
  });
  spoil(lives, random);
  return { segments: ['smoker', 'channel'], from, to, lives };
}

/** Annuities in payment from 2000 to 2023. Mortality falls by 1.8 % a year, less in old age, and with the annuity's size. */
function annuitants(random: Random): Sample {
  const [from, to] = [dayOf(2000, 1, 1), dayOf(2023, 12, 31)];
  const force = statutoryForces();
  const lives: SampleLife[] = [];
  while (lives.length < 120_000) {
    const male = random.uniform() < 0.56;
    const individual = random.uniform() < 0.35;
    const entry = dayOf(1972, 1, 1) + random.index(to - dayOf(1972, 1, 1) + 1);
    const birth = entry - days(normalBetween(random, 63, 4.5, 55, 80));
    const size = random.normal();
    const hazard: Hazard = (age, _, day) => {
      const youth = clamp((108 - age) / 30, 0, 1);
      const logRatio = (individual ? -0.36 : -0.2) - 0.1 * size - (0.018 * (day - from)) / daysInYear;
      return Math.exp(youth * logRatio) * force(male, age);
    };
    const exit = simulateDeath({ birth, entry, lastDay: to }, hazard, random);
    if (exit !== null && exit < from) continue;
    const [amount, status] = [
      10 * Math.round(320 * Math.exp(0.8 * size)),
      exit === null ? 'in-force' : 'death',
    ] as const;
    lives.push({
      id: 500_001 + lives.length,
      male,
      birth,
      entry,
      exit,
      status,
      amount,
      levels: [individual ? 'individual' : 'group'],
    });
  }
  return { segments: ['scheme'], from, to, lives };
}

export function simulateSample(id: SampleId): Sample {
  const random = randomStream(1, sampleIds.indexOf(id));
  return id === 'savers' ? savers(random, statutoryForces()) : { borrowers, annuitants }[id](random);
}
