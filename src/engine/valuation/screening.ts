import { yearOf, type Day } from '../calendar';
import type { Checkpoint } from '../checkpoint';
import { refuse } from '../notice';
import type { Settings } from '../settings';
import type { CareLaws } from './care/laws';
import { withPremiums } from './care/tariff';
import { lapseLawOf } from './common-settings';
import { Mortality, type Basis } from './mortality';
import { yearsBetween } from './periods';
import {
  filled,
  subset,
  unreadable,
  type Lives,
  type Policies,
  type PolicyColumn,
  type Portfolio,
} from './policies';
import type { Obstacle, Product } from './product';
import { eachPolicy, Projector, type Book } from './projector';

export interface Exclusion extends Obstacle {
  /** The policy's index among those read. */
  row: number;
}

export interface Screening {
  book: Book;
  /** With the policies of the book, these make up all that were read. */
  exclusions: Exclusion[];
  /** The policies that were given the premium of the tariff, for want of their own. */
  priced: number;
}

function livesOf(columns: Portfolio['columns'], date: Day): Lives {
  const { birth_date, age, entry_age, start_date, spouse_birth_date, spouse_age } = columns;
  const known = (days: Float64Array | undefined, compute: (day: Day, policy: number) => number) =>
    age.map((_, policy) => (days && Number.isFinite(days[policy]) ? compute(days[policy], policy) : NaN));
  const since = (day: Day) => yearsBetween(day, date);
  const lives = {
    age: known(birth_date, since),
    birthYear: known(birth_date, yearOf),
    duration: known(start_date, since),
    entryAge: known(start_date, (day, policy) =>
      Number.isFinite(birth_date[policy])
        ? yearsBetween(birth_date[policy], day)
        : filled(age[policy] - since(day), entry_age[policy]),
    ),
    spouseAge: known(spouse_birth_date, since),
    spouseBirthYear: known(spouse_birth_date, yearOf),
  };
  const birthYearAt = (years: number) => yearOf(date - Math.floor(years * 365.25));
  age.forEach((stated, policy) => {
    const given = filled(stated, entry_age[policy] + lives.duration[policy]);
    if (!Number.isNaN(birth_date[policy]) || !Number.isFinite(given)) return;
    lives.age[policy] = given;
    lives.birthYear[policy] = birthYearAt(given);
  });
  if ('spouse_age' in columns)
    spouse_age.forEach((given, policy) => {
      if (!Number.isNaN(spouse_birth_date[policy]) || !Number.isFinite(given)) return;
      lives.spouseAge[policy] = given;
      lives.spouseBirthYear[policy] = birthYearAt(given);
    });
  return lives;
}

export function lackingColumns(product: Product, supplied: string[]): string[] {
  const needed = product.columns.filter(({ required }) => required).map(({ key }) => key);
  const hasAge =
    supplied.includes('age') || (supplied.includes('entry_age') && supplied.includes('start_date'));
  return [...(hasAge ? [] : ['birth_date']), ...needed].filter((key) => !supplied.includes(key));
}

/** Every policy read, with the product's columns. A column that the file lacks is blank. */
export function portfolioOf({ count, columns: given }: Policies, product: Product, date: Day): Portfolio {
  const lacking = lackingColumns(product, Object.keys(given));
  if (lacking.length > 0)
    refuse('policy-columns-missing', { product: product.id, columns: lacking.join(', ') });
  const blank = ({ kind }: PolicyColumn) => new Float64Array(count).fill(kind === 'sex' ? 0 : NaN);
  const columns = Object.fromEntries(
    product.columns.map((column) => [column.key, given[column.key] ?? blank(column)]),
  );
  const rows = new Uint32Array(count).map((_, row) => row);
  return { date, count, rows, columns, lives: livesOf(columns, date) };
}

function cellObstacle({ key, kind, required, max }: PolicyColumn, value: number): Obstacle | null {
  if (Number.isNaN(value)) return required ? { reason: 'missing', column: key } : null;
  const outOfRange = kind !== 'date' && (value < 0 || value > (max ?? Infinity));
  return value === unreadable || outOfRange ? { reason: 'invalid', column: key } : null;
}

function lifeObstacle(lives: Lives, policy: number, needsStart: boolean): Obstacle | null {
  if (Number.isNaN(lives.age[policy])) return { reason: 'missing', column: 'birth_date' };
  if (lives.age[policy] < 0 || lives.entryAge[policy] < 0)
    return { reason: 'born-later', column: 'birth_date' };
  if (lives.spouseAge[policy] < 0) return { reason: 'born-later', column: 'spouse_birth_date' };
  if (lives.duration[policy] < 0) return { reason: 'not-started' };
  if (needsStart && Number.isNaN(lives.duration[policy])) return { reason: 'missing', column: 'start_date' };
  return null;
}

/** Rows that repeat an earlier one, id included. Rows without an id are different policies. */
export function duplicateRows({ ids, columns }: Policies): Set<number> {
  const duplicates = new Set<number>();
  const earlier = new Map<string, number[]>();
  const cells = Object.values(columns);
  ids?.forEach((id, row) => {
    if (id === '') return;
    const others = earlier.get(id);
    if (!others) earlier.set(id, [row]);
    else if (others.some((other) => cells.every((values) => Object.is(values[row], values[other]))))
      duplicates.add(row);
    else others.push(row);
  });
  return duplicates;
}

/** Keeps the policies that every basis can value, so that bases are compared on the same ones. */
export async function screen(
  input: {
    portfolio: Portfolio;
    duplicates: ReadonlySet<number>;
    product: Product;
    settings: Settings;
    bases: Basis[];
    care?: CareLaws;
  },
  checkpoint: Checkpoint,
): Promise<Screening> {
  const { portfolio, duplicates, product, settings, bases, care } = input;
  const projector = new Projector({ portfolio, product: product.id, settings, care });
  const mortalities = bases.map((basis) => new Mortality(basis));
  const cells = product.columns.map(({ key }) => portfolio.columns[key]);
  const { exit_date, status } = portfolio.columns;
  const needsStart = lapseLawOf(settings).length > 1;

  function obstacleOf(policy: number): Obstacle | null {
    if (duplicates.has(policy)) return { reason: 'duplicate' };
    const left = exit_date[policy];
    if (Number.isFinite(left) ? left <= portfolio.date : status[policy] === 1) return { reason: 'expired' };
    for (let index = 0; index < cells.length; index++) {
      const found = cellObstacle(product.columns[index], cells[index][policy]);
      if (found) return found;
    }
    const found = lifeObstacle(portfolio.lives, policy, needsStart) ?? projector.contract.obstacle?.(policy);
    if (found) return found;
    projector.load(policy);
    for (let index = 0; index < bases.length; index++) {
      const reason = projector.setMortality(mortalities[index]);
      if (reason) return { reason, table: bases[index].name };
    }
    return null;
  }

  const kept: number[] = [];
  const exclusions: Exclusion[] = [];
  await eachPolicy(portfolio.count, checkpoint, (policy) => {
    const obstacle = obstacleOf(policy);
    if (obstacle) exclusions.push({ ...obstacle, row: policy });
    else kept.push(policy);
  });
  const valued = exclusions.length === 0 ? portfolio : subset(portfolio, kept);
  const book = { portfolio: valued, product: product.id, settings, care };
  return care ? completed(book, exclusions, bases[0], checkpoint) : { book, exclusions, priced: 0 };
}

async function completed(
  given: Book,
  exclusions: Exclusion[],
  basis: Basis,
  checkpoint: Checkpoint,
): Promise<Screening> {
  const { book, priced, unpriced } = await withPremiums(given, basis, checkpoint);
  const { rows } = book.portfolio;
  const dropped = new Set(unpriced);
  const kept = [...rows.keys()].filter((policy) => !dropped.has(policy));
  const more = unpriced.map((policy): Exclusion => ({
    reason: 'missing',
    column: 'premium',
    row: rows[policy],
  }));
  return {
    book: { ...book, portfolio: subset(book.portfolio, kept) },
    exclusions: [...exclusions, ...more],
    priced,
  };
}

export interface ExclusionCount extends Obstacle {
  count: number;
}

/** The commonest obstacle comes first. */
export function countExclusions(exclusions: Exclusion[]): ExclusionCount[] {
  const counts = new Map<string, ExclusionCount>();
  for (const { row, ...obstacle } of exclusions) {
    const key = `${obstacle.reason} ${obstacle.column} ${obstacle.table}`;
    counts.set(key, { ...obstacle, count: (counts.get(key)?.count ?? 0) + 1 });
  }
  return [...counts.values()].sort((a, b) => b.count - a.count);
}
