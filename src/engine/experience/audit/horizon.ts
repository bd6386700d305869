import { firstDayOfYear } from '../../calendar';
import { isDeath, isEvent, type Spells } from './spells';

/** The last day on which the row shows that the file was still being kept: its entry, or its death or event. */
export function lastNews({ start, end, outcome, exitDayLength }: Spells, row: number): number {
  const ended = (outcome[row] & (isEvent | isDeath)) !== 0 && end[row] < Infinity;
  return ended ? end[row] - exitDayLength : start[row];
}

const emptyYearsThatIsolate = 3;
const origin = firstDayOfYear(0);

/** The latest entry or death, ignoring a last 1 % of rows that lie years after all the others. */
export function horizonOf(spells: Spells): number {
  const rows = new Int32Array(10_001);
  const latest = new Float64Array(rows.length);
  let total = 0;
  for (let row = 0; row < spells.start.length; row++) {
    const days = lastNews(spells, row) - origin;
    const year = Math.floor(days / 365.2425);
    if (!(year >= 0 && year < rows.length)) continue;
    rows[year]++;
    total++;
    if (days > latest[year]) latest[year] = days;
  }
  let [seen, last] = [0, 0];
  for (let year = 0; year < rows.length; year++) {
    if (rows[year] === 0) continue;
    if (seen >= 0.99 * total && year - last > emptyYearsThatIsolate) break;
    seen += rows[year];
    last = year;
  }
  return origin + latest[last];
}
