import { noDay } from '../dataset';
import type { Ledger } from './ledger';
import type { Rule } from './rules';
import { ageAtEntry, daysInYear, isEvent, keepOriginal, type Spells } from './spells';

export interface Gap {
  rule: Rule;
  row: number;
}

type Quantity = 'age' | 'time' | 'timeToEvent' | 'amount';

/** Means over the sound rows of a segment, or of the whole file where the segment has none. */
function meansOf(spells: Spells, sound: (row: number) => boolean, segmentOf: (row: number) => number) {
  const sums = new Map<number, Record<Quantity, [number, number]>>();
  const sumsOf = (segment: number) => {
    const known = sums.get(segment) ?? { age: [0, 0], time: [0, 0], timeToEvent: [0, 0], amount: [0, 0] };
    sums.set(segment, known);
    return known;
  };
  const add = (sum: [number, number], value: number) => {
    if (!Number.isFinite(value)) return;
    sum[0] += value;
    sum[1]++;
  };
  for (let row = 0; row < spells.start.length; row++) {
    if (!sound(row)) continue;
    for (const into of [sumsOf(segmentOf(row)), sumsOf(-1)]) {
      const time = spells.end[row] - spells.start[row];
      add(into.age, ageAtEntry(spells, row));
      add(into.time, time);
      add(into.timeToEvent, spells.outcome[row] & isEvent ? time : NaN);
      add(into.amount, spells.amount?.[row] ?? NaN);
    }
  }
  return (quantity: Quantity, row: number) => {
    const own = sumsOf(segmentOf(row))[quantity];
    const [total, count] = own[1] > 0 ? own : sumsOf(-1)[quantity];
    return total / count;
  };
}

/** Fills each gap from its segment's mean age at entry, time observed or amount. A row that cannot be mended is set aside. */
export function impute(
  spells: Spells,
  gaps: Gap[],
  ledger: Ledger,
  segmentOf: (row: number) => number,
  horizon: number,
): void {
  const mended = new Set(gaps.map(({ row }) => row));
  const mean = meansOf(spells, (row) => ledger.fate[row] === 0 && !mended.has(row), segmentOf);
  const { dated, start, end, birth, entryAge, amount } = spells;
  const whole = (time: number) => (dated ? Math.max(1, Math.round(time)) : time);
  const meanTime = (row: number) =>
    whole((spells.outcome[row] & isEvent && mean('timeToEvent', row)) || mean('time', row));

  function fillEntry(row: number): number {
    if (Number.isFinite(end[row])) return (start[row] = end[row] - meanTime(row));
    if (!dated) return (start[row] = mean('age', row));
    const born = birth && birth[row] !== noDay ? birth[row] : NaN;
    const atMeanAge = born + Math.round(mean('age', row) * daysInYear);
    return (start[row] = Number.isNaN(atMeanAge) ? horizon - meanTime(row) : Math.min(atMeanAge, horizon));
  }

  function fillAge(row: number): number {
    const age = mean('age', row);
    if (birth) birth[row] = start[row] - Math.round(age * daysInYear);
    else if (entryAge) entryAge[row] = age;
    else [start[row], end[row]] = [age, age + end[row] - start[row]];
    return age;
  }

  function fillExit(row: number): number {
    const last = dated ? Math.max(horizon + spells.exitDayLength, start[row] + 1) : Infinity;
    return (end[row] = Math.min(start[row] + meanTime(row), last));
  }

  function fill({ rule, row }: Gap): number {
    if (rule === 'missing-entry') return fillEntry(row);
    if (rule === 'missing-amount' && amount) return (amount[row] = mean('amount', row));
    const concernsAge =
      rule === 'missing-birth' || rule === 'birth-after-entry' || rule === 'age-out-of-range';
    return concernsAge ? fillAge(row) : fillExit(row);
  }

  for (const gap of gaps) {
    if (ledger.fate[gap.row] !== 0) continue;
    keepOriginal(spells, gap.row);
    if (Number.isNaN(fill(gap))) ledger.remove(gap.rule, gap.row);
  }
  for (const { rule, row } of gaps)
    if (ledger.fate[row] === 0 && (!(end[row] > start[row]) || ageAtEntry(spells, row) < 0))
      ledger.remove(rule, row);
}
