import type { Identifiers, Records } from '../dataset';
import type { Ledger } from './ledger';
import type { Rule } from './rules';
import { hasLeft, isDeath, isEvent, keepOriginal, type Spells } from './spells';

/** Calls back with the rows in play of each id that has several, in file order. */
function forEachPerson(
  { codes, distinct }: Identifiers,
  fate: Uint8Array,
  visit: (rows: number[]) => void,
): void {
  if (distinct === codes.length) return;
  const first = new Int32Array(distinct).fill(-1);
  const next = new Int32Array(codes.length);
  for (let row = codes.length - 1; row >= 0; row--) {
    if (codes[row] < 0 || fate[row] !== 0) continue;
    next[row] = first[codes[row]];
    first[codes[row]] = row;
  }
  for (const head of first) {
    if (head < 0 || next[head] < 0) continue;
    const rows = [];
    for (let row = head; row >= 0; row = next[row]) rows.push(row);
    visit(rows);
  }
}

/** Successive extracts describe one contract several times: the latest file has the last word. */
export function checkExtracts(records: Records, spells: Spells, ledger: Ledger): void {
  if (!records.ids || records.files.length < 2) return;
  const fileOf = (row: number) => records.files.findLastIndex(({ firstRow }) => firstRow <= row);
  forEachPerson(records.ids, ledger.fate, (rows) => {
    const latestFile = new Map(rows.map((row) => [spells.start[row], fileOf(row)]));
    for (const row of rows)
      if (latestFile.get(spells.start[row]) !== fileOf(row)) ledger.flag('superseded', row);
  });
}

/** Imputed, a contract that later extracts omit leaves alive, halfway to the first of them. */
export function checkVanished(records: Records, spells: Spells, ledger: Ledger): void {
  if (records.layout !== 'dates') return;
  for (const [row, [listed, omitted]] of records.vanished ?? []) {
    if (ledger.fate[row] !== 0 || spells.outcome[row] !== 0) continue;
    ledger.flag('vanished', row);
    if (ledger.treatmentOf('vanished') !== 'impute') continue;
    keepOriginal(spells, row);
    spells.end[row] = Math.min(spells.end[row], Math.floor((listed + omitted) / 2) + 1);
    spells.outcome[row] = hasLeft;
  }
}

/** Makes one life of a person's rows: nothing runs past the first death, and overlapping spells become one. */
function merge(rule: Rule, rows: number[], spells: Spells, ledger: Ledger): void {
  const { start, end, outcome, amount } = spells;
  const [died] = rows.filter((row) => outcome[row] & isDeath).sort((a, b) => end[a] - end[b]);
  const last = died === undefined ? Infinity : end[died];
  let current = -1;
  for (const row of rows) {
    const joins = current >= 0 && start[row] < end[current];
    if (joins || start[row] >= last) ledger.remove(rule, row);
    if (start[row] >= last) continue;
    const rowEnd = Math.min(end[row], last);
    const rowOutcome = died !== undefined && rowEnd === last ? outcome[died] : outcome[row];
    if (!joins) current = row;
    else if (rowEnd < end[current]) continue;
    const together = joins && rowEnd === end[current];
    keepOriginal(spells, current);
    if (amount) amount[current] = together ? amount[current] + amount[row] : amount[row];
    outcome[current] = together ? outcome[current] | rowOutcome : rowOutcome;
    end[current] = rowEnd;
  }
}

/** The rules on people who have several rows. Setting aside leaves the person's earliest spell. */
export function checkPersons({ ids }: Records, spells: Spells, ledger: Ledger): void {
  if (!ids) return;
  const { start, end, outcome } = spells;
  const rank = (row: number) => outcome[row] & (isEvent | isDeath);
  const inPlay = (rows: number[]) => rows.filter((row) => ledger.fate[row] === 0);

  function overlapping(rows: number[]): number[] {
    let reached = -Infinity;
    return rows.filter((row) => {
      const overlaps = start[row] < reached;
      reached = Math.max(reached, end[row]);
      return overlaps;
    });
  }

  forEachPerson(ids, ledger.fate, (rows) => {
    rows.sort((a, b) => start[a] - start[b] || end[b] - end[a] || rank(b) - rank(a));
    const treat = (rule: Rule, findSurplus: (rows: number[]) => number[]) => {
      const remaining = inPlay(rows);
      const surplus = findSurplus(remaining);
      for (const row of surplus) ledger.flag(rule, row);
      if (surplus.length > 0 && ledger.treatmentOf(rule) === 'merge') merge(rule, remaining, spells, ledger);
    };
    treat('several-deaths', (own) =>
      own
        .filter((row) => outcome[row] & isDeath)
        .sort((a, b) => end[a] - end[b])
        .slice(1),
    );
    treat('overlap', overlapping);
    treat('several-policies', (own) => own.slice(1));
  });
}
