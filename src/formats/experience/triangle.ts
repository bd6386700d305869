import type { Aggregates } from '../../engine/experience/dataset';
import { issueYearColumn, namesIssueYear } from '../../engine/experience/triangle';
import { notice, type Notice } from '../../engine/notice';
import { wordsOf } from '../cells/text';
import { keepRows } from './counts';

const triangleWords =
  /\b(triangles?|durations?|anciennetes?|policy years?|rachats?|lapses?|surrenders?|chutes?)\b/;

/** For each issue year, the last position that is filled. */
function lastFilled({ position, year }: Aggregates, blank: boolean[]): Map<number, number> {
  const last = new Map<number, number>();
  year?.forEach((issued, row) => {
    if (!blank[row]) last.set(issued, Math.max(last.get(issued) ?? -1, position[row]));
  });
  return last;
}

/**
 * A matrix read as age × year, turned into issue year × duration if it is one: it starts at 0 or 1, and either its
 * labels say so or it is filled up to a diagonal. What lies past the diagonal has not happened yet, and is dropped.
 */
export function asTriangle(
  cells: Aggregates,
  blank: boolean[],
  labels: string[],
): { cells: Aggregates; assumptions: Notice[]; blanks: number } | null {
  const { position, year } = cells;
  const text = wordsOf(labels.join(' '));
  const first = position.reduce((lowest, value) => Math.min(lowest, value));
  if (!year || first > 1 || /\b(ages?|birth|naissance)\b/.test(text)) return null;
  const ends = [...lastFilled(cells, blank)].map(([issued, last]) => issued + last);
  const diagonal = Math.max(...ends);
  const future = (row: number) => year[row] + position[row] > diagonal;
  const years = [...new Set(year)];
  const stepped = ends.length >= 3 && diagonal - Math.max(...years) <= first + 1;
  if (!stepped && !triangleWords.test(text) && !namesIssueYear(text)) return null;

  const values = {
    codes: Uint32Array.from(year, (issued) => years.indexOf(issued)),
    levels: years.map(String),
  };
  const kept = [...position.keys()].filter((row) => !future(row));
  const whole: Aggregates = {
    ...cells,
    scale: 'duration',
    position: position.map((duration) => duration - first),
    year: null,
    segments: [{ name: issueYearColumn, values }],
  };
  return {
    cells: keepRows(whole, kept),
    assumptions: [notice('triangle-read', { name: cells.files[0].name, first })],
    blanks: kept.filter((row) => blank[row]).length,
  };
}
