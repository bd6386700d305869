import { refuse } from '../notice';
import { sequence } from '../numerics/vectors';
import { ratesFromSurvivors } from './rates';
import { statutorySurvivors } from './statutory-survivors';
import type { PeriodTable } from './table';

export type StatutoryId = keyof typeof statutorySurvivors;

export interface StatutoryTable {
  id: StatutoryId;
  name: string;
  sex: 'male' | 'female';
  /** The wording `table.source.<source>` cites it. */
  source: 'order-2005' | 'order-1993' | 'insee-1973' | 'insee-1960' | 'cima-2012';
  /** Each band's first age and its shift, from the annex to article A132-18 of the Code des assurances. */
  shifts?: [fromAge: number, shift: number][];
}

export const statutoryTables: readonly StatutoryTable[] = [
  {
    id: 'TH00-02',
    name: 'TH 00-02',
    sex: 'male',
    source: 'order-2005',
    // prettier-ignore
    shifts: [[16, -13], [39, -7], [63, -6], [65, -4], [75, -3]],
  },
  {
    id: 'TF00-02',
    name: 'TF 00-02',
    sex: 'female',
    source: 'order-2005',
    // prettier-ignore
    shifts: [[16, -11], [33, -8], [35, -6], [51, -5], [61, -4], [68, -3], [78, -2], [91, -1], [94, 0]],
  },
  { id: 'TD88-90', name: 'TD 88-90', sex: 'male', source: 'order-1993' },
  { id: 'TV88-90', name: 'TV 88-90', sex: 'female', source: 'order-1993' },
  { id: 'TD73-77', name: 'TD 73-77', sex: 'male', source: 'insee-1973' },
  { id: 'TV73-77', name: 'TV 73-77', sex: 'female', source: 'insee-1973' },
  { id: 'PM60-64', name: 'PM 60-64', sex: 'male', source: 'insee-1960' },
  { id: 'PF60-64', name: 'PF 60-64', sex: 'female', source: 'insee-1960' },
  { id: 'CIMA-H', name: 'CIMA H', sex: 'male', source: 'cima-2012' },
  { id: 'CIMA-F', name: 'CIMA F', sex: 'female', source: 'cima-2012' },
];

const bare = (id: string) => id.toUpperCase().replace(/[\s_-]/g, '');

/** Case, spaces, hyphens and underscores do not matter. */
export function findStatutory(id: string): StatutoryTable | undefined {
  return statutoryTables.find((table) => bare(table.id) === bare(id));
}

// Article A132-19: the shift acts on the annual rate, by attained age. The annex has no band below 16.
function withShifts(q: number[], shifts: [number, number][]): number[] {
  const shiftAt = (age: number) => shifts.findLast(([fromAge]) => age >= fromAge)?.[1] ?? 0;
  const last = q.length - 1;
  return sequence(0, last - shiftAt(last)).map((age) => q[age + shiftAt(age)]);
}

export function statutoryTable(id: string, shifted = false): PeriodTable {
  const known = statutoryTables.map((table) => table.id).join(', ');
  const { id: key, name, shifts } = findStatutory(id) ?? refuse('table-unknown', { id, known });
  const q = ratesFromSurvivors([...statutorySurvivors[key], 0]);
  const rates = shifted ? withShifts(q, shifts ?? refuse('table-has-no-shifts', { name })) : q;
  return { kind: 'period', name, basis: 'exact', firstAge: 0, q: rates };
}
