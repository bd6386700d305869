import type { Day } from '../calendar';

/**
 * A column of a policy file. Every kind is held as numbers: a day, an index into `sexes`
 * or into `options`, or for a status 1 if the policy has ended.
 */
export interface PolicyColumn {
  key: string;
  kind: 'date' | 'number' | 'rate' | 'sex' | 'choice' | 'status';
  /** Other headers that mean the same, in French and English. A longer header may contain one, unless it starts with `=`. */
  headers: readonly string[];
  /** Words that rule a header out. */
  unless?: string;
  required?: boolean;
  /** For a status: dependency does not end the policy, and is held as `dependentStatus`. */
  keepsDependent?: boolean;
  /** Numbers and rates run from 0 to this. */
  max?: number;
  /** Under a header marked %, rates mostly above this are percentages, though they could be fractions. */
  usualMax?: number;
  /** For a choice, the words for each option, its own name first. */
  options?: readonly (readonly string[])[];
}

export const dependentStatus = 2;

export type Columns = Record<string, Float64Array>;

/** In a column of policies, a cell that holds something else than it should. A blank cell is NaN. */
export const unreadable = Infinity;

/** Policies as they were read, before any check. */
export interface Policies {
  count: number;
  /** Each policy's line in its file. */
  lines: Uint32Array;
  ids: string[] | null;
  columns: Columns;
}

/** What the engine needs to know of the lives, at the valuation date. NaN where it does not apply. */
export interface Lives {
  age: Float64Array;
  birthYear: Float64Array;
  /** Years since the contract started. */
  duration: Float64Array;
  entryAge: Float64Array;
  spouseAge: Float64Array;
  spouseBirthYear: Float64Array;
}

/** Policies that passed their checks, with every column of their product. */
export interface Portfolio {
  date: Day;
  count: number;
  /** Each policy's index among those read. */
  rows: Uint32Array;
  columns: Columns;
  lives: Lives;
}

export function subset(portfolio: Portfolio, policies: ArrayLike<number>): Portfolio {
  const pick = <Group extends object>(group: Group) =>
    Object.fromEntries(
      Object.entries(group).map(([key, values]: [string, Float64Array]) => {
        const picked = new Float64Array(policies.length);
        for (let index = 0; index < picked.length; index++) picked[index] = values[policies[index]];
        return [key, picked];
      }),
    ) as Group;
  return {
    date: portfolio.date,
    count: policies.length,
    rows: Uint32Array.from(policies).map((policy) => portfolio.rows[policy]),
    columns: pick(portfolio.columns),
    lives: pick(portfolio.lives),
  };
}

/** A cell's value, or the fallback where it is blank. */
export const filled = (value: number, fallback: number) => (Number.isNaN(value) ? fallback : value);

/** What every product reads. A column without headers is recognised as in experience files. */
export const lifeColumns: readonly PolicyColumn[] = [
  { key: 'birth_date', kind: 'date', headers: [], unless: 'year annee' },
  {
    key: 'age',
    kind: 'number',
    max: 130,
    headers: ['attained age', 'current age', 'âge atteint', 'âge actuel'],
  },
  {
    key: 'entry_age',
    kind: 'number',
    max: 130,
    headers: ['=issue age', '=âge à l’entrée', '=âge à la souscription', '=âge à l’adhésion'],
  },
  { key: 'sex', kind: 'sex', headers: [] },
  {
    key: 'status',
    kind: 'status',
    headers: ['policy status', 'statut', 'état', 'situation', 'motif de sortie'],
  },
  {
    key: 'exit_date',
    kind: 'date',
    headers: ['date of death', 'termination date', 'date de sortie', 'date de décès', 'date de résiliation'],
    unless: 'spouse conjoint reversataire',
  },
];

export const startColumn: PolicyColumn = { key: 'start_date', kind: 'date', headers: [], unless: 'age' };
