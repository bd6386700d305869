import { convertBasis, scaleTable } from '../tables/adjust';
import { muFromQ, qFromMu, rateAt } from '../tables/rates';
import { oldestAge, type LifeTable } from '../tables/table';

/** The tables that policies are valued under. A unisex basis has only `all`. */
export interface Basis {
  name: string;
  /** Also serves lives of unknown sex. */
  all: LifeTable | null;
  male: LifeTable | null;
  female: LifeTable | null;
  /** What the tables were scaled by, for the mortality of the dependent to follow. */
  factor?: number;
}

export const unisex = (table: LifeTable): Basis => ({
  name: table.name,
  all: table,
  male: null,
  female: null,
});

function mapBasis(basis: Basis, change: (table: LifeTable) => LifeTable): Basis {
  const [all, male, female] = [basis.all, basis.male, basis.female].map((table) => table && change(table));
  return { name: basis.name, all, male, female };
}

export const scaleBasis = (basis: Basis, factor: number): Basis => ({
  ...mapBasis(basis, (table) => scaleTable(table, factor)),
  factor: factor * (basis.factor ?? 1),
});

/** One life's rates by whole age, NaN where the table is silent. */
export interface LifeRates {
  q: Float64Array;
  mu: Float64Array;
  /** The youngest age with a rate. */
  firstAge: number;
}

function lifeRates(table: LifeTable, key: number): LifeRates {
  const q = new Float64Array(oldestAge + 2);
  for (let age = 0; age < q.length; age++)
    q[age] = rateAt(table, age, { birthYear: key, duration: key < 0 ? undefined : age - key }) ?? NaN;
  return { q, mu: q.map(muFromQ), firstAge: q.findIndex((rate) => !Number.isNaN(rate)) };
}

/** A basis made quick to read. */
export class Mortality {
  private readonly bySex: ({ table: LifeTable; known: Map<number, LifeRates> } | null)[];

  readonly factor: number;

  constructor({ all, male, female, factor = 1 }: Basis) {
    this.factor = factor;
    this.bySex = [all, male ?? all, female ?? all].map(
      (table) => table && { table: convertBasis(table, 'exact'), known: new Map() },
    );
  }

  /** Null if the basis needs a sex that is not known. Without an age at entry, a select table gives its ultimate rates. */
  ratesOf(sex: number, birthYear: number, entryAge: number): LifeRates | null {
    const source = this.bySex[sex];
    if (!source) return null;
    const { table, known } = source;
    const selected = table.kind === 'select' && entryAge >= 0;
    const key = table.kind === 'generational' ? birthYear : selected ? Math.floor(entryAge) : -1;
    let rates = known.get(key);
    if (!rates) known.set(key, (rates = lifeRates(table, key)));
    return rates;
  }
}

// This runs for every policy and year. The series is exact to the last digit below 1/32, and several times quicker.
function quickRate(mu: number): number {
  if (mu > 1 / 32) return qFromMu(mu);
  const tail = 1 / 24 - mu * (1 / 120 - mu * (1 / 720 - mu * (1 / 5040 - mu * (1 / 40320))));
  return mu * (1 - mu * (1 / 2 - mu * (1 / 6 - mu * tail)));
}

/**
 * Writes the probability of dying in each year for a life aged x + f: 1 − p_x^(1−f) p_(x+1)^f.
 * Answers the years that the life can last, at most `years`, or −1 if the table gives out before.
 */
export function fillRates(
  { q, mu, firstAge }: LifeRates,
  age: number,
  years: number,
  out: Float64Array,
): number {
  const whole = Math.floor(age);
  const fraction = age - whole;
  for (let year = 0; year < years; year++) {
    // Only a contract's past can lie below the table.
    const x = Math.max(whole + year, firstAge);
    const direct = fraction === 0 || q[x] === 1 || whole + year < firstAge;
    const rate = direct ? q[x] : quickRate((1 - fraction) * mu[x] + fraction * mu[x + 1]);
    if (!(rate >= 0)) return -1;
    out[year] = rate;
    if (rate >= 1) return year + 1;
  }
  return years;
}
