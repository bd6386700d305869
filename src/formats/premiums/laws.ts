import { uninterrupted } from '../../engine/checkpoint';
import { notice, refuse, Refusal, type Notice } from '../../engine/notice';
import { lawRows, yearlyRates, type LawKind, type Laws } from '../../engine/valuation/laws';
import { parseBand } from '../cells/band';
import { readList } from '../columns/read-list';
import type { Role } from '../columns/role';
import { unitsPerYear } from '../experience/vocabulary';
import { writeCsv, type Convention } from '../write-csv';
import { averagePremiumRole, durationRole } from './roles';

const lawRoles: Role<LawKind | 'duration'>[] = [
  durationRole,
  {
    id: 'lapse',
    kind: 'number',
    names:
      'lapse rate, surrender rate, taux rachat, taux chute, =lapse, =rachat, =chute, =q, =qx, =rate, =taux',
  },
  { id: 'persistency', kind: 'number', names: 'persistency, persistance, taux versement' },
  { ...averagePremiumRole, id: 'premium', names: `${averagePremiumRole.names}, =premium, =prime` },
];

const headers: Record<Convention, Record<LawKind | 'duration', string>> = {
  en: { duration: 'Duration', lapse: 'Lapse rate', persistency: 'Persistency', premium: 'Average premium' },
  fr: {
    duration: 'Ancienneté',
    lapse: 'Taux de rachat',
    persistency: 'Persistance',
    premium: 'Prime moyenne',
  },
};

/** A file that `readLaws` takes back. */
export function lawsCsv(laws: Laws, convention: Convention): string {
  const { durations, columns } = lawRows(laws);
  const rows = durations.map((duration) => [duration, ...columns.map(({ at }) => at(duration))]);
  const own = headers[convention];
  return writeCsv([[own.duration, ...columns.map(({ kind }) => own[kind])], ...rows], convention);
}

/** Laws by duration, as `lawsCsv` or a study's final table gives them. The first row is the first policy year. */
export async function readLaws(
  file: Blob,
  name: string,
  kinds: readonly LawKind[],
): Promise<{ laws: Laws; assumptions: Notice[] }> {
  const { texts, numbers, mapping, questions, lines, assumptions } = await readList(
    file,
    name,
    lawRoles,
    {},
    uninterrupted,
  );
  if (questions.length > 0) throw new Refusal(questions[0]);
  const column = texts.duration ?? refuse('laws-columns-missing', { name });
  const durations = Array.from(column.codes, (code) => parseBand(column.levels[code])?.first ?? NaN);
  const gap = durations.findIndex((duration, row) => duration !== row + Number(durations[0] === 1));
  if (gap >= 0) refuse('laws-durations-broken', { name, line: lines[gap] });
  const monthly = unitsPerYear(mapping.duration ?? '') === 12;
  const laws: Laws = {};
  for (const kind of kinds) {
    const [cells, header = ''] = [numbers[kind], mapping[kind]];
    if (!cells || (monthly && kind !== 'lapse')) continue;
    const isRate = kind !== 'premium';
    const exceeds = isRate && cells.some((value) => value > 1);
    const unit = header.includes('‰') ? 1000 : exceeds ? 100 : 1;
    // Cells written as “5 %” are fractions already, so a % in the header does not settle small figures.
    if (isRate && header.includes('%') && !exceeds)
      assumptions.push(notice('laws-taken-as-fractions', { name, header }));
    if (unit === 100 && !header.includes('%')) assumptions.push(notice('rates-in-percent', { name, header }));
    const values = Array.from(
      cells.subarray(0, cells.findLastIndex((value) => !Number.isNaN(value)) + 1),
      (value) => value / unit,
    );
    const wrong = values.findIndex((value) => !(value >= 0 && (!isRate || value <= 1)));
    if (wrong >= 0) refuse('laws-value-invalid', { name, header, line: lines[wrong] });
    if (values.length > 0) laws[kind] = monthly ? yearlyRates(values) : values;
  }
  return Object.keys(laws).length > 0 ? { laws, assumptions } : refuse('laws-columns-missing', { name });
}
