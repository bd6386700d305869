import { oldestAge } from '../../tables/table';
import { noDay, type Records } from '../dataset';
import { lastNews } from './horizon';
import type { Gap } from './impute';
import type { Ledger } from './ledger';
import type { Rule } from './rules';
import { ageAtEntry, daysInYear, hasLeft, isDeath, isEvent, keepOriginal, type Spells } from './spells';

export interface Needs {
  ages: boolean;
  amounts: boolean;
}

/** Applies the rules that look at one row at a time, and answers the gaps left to impute. */
export function checkRows(
  records: Records,
  spells: Spells,
  ledger: Ledger,
  needs: Needs,
  horizon: number,
): Gap[] {
  const { dated, start, end, outcome, amount, birth, exitDayLength } = spells;
  const { sex, status } = records;
  const death = records.layout === 'dates' ? records.death : null;
  const unreadableExit = new Uint8Array(records.count);
  for (const { row, field } of records.unreadable)
    if (field === 'exit' || field === 'death' || field === 'exitAge') unreadableExit[row] = 1;
  const gaps: Gap[] = [];

  function flag(rule: Rule, row: number): void {
    if (ledger.fate[row] !== 0) return;
    ledger.flag(rule, row);
    if (ledger.treatmentOf(rule) === 'impute') gaps.push({ rule, row });
  }

  function checkDeathDate(row: number, day: number): void {
    if (day + exitDayLength > end[row]) {
      flag('death-after-exit', row);
      if (!(outcome[row] & isDeath)) return;
      keepOriginal(spells, row);
      outcome[row] = hasLeft;
    } else if (status.causes[status.codes[row]] !== 'death') flag('status-conflict', row);
  }

  for (let row = 0; row < records.count; row++) {
    const age = ageAtEntry(spells, row);
    const open = end[row] === Infinity;
    if (Number.isNaN(start[row])) flag('missing-entry', row);
    if (needs.ages && dated && (birth ? birth[row] === noDay : Number.isNaN(age))) flag('missing-birth', row);
    if (unreadableExit[row] === 1 || Number.isNaN(end[row])) flag('unreadable-exit', row);
    if (birth && age < 0) flag('birth-after-entry', row);
    if (end[row] - exitDayLength < start[row]) flag('entry-after-exit', row);
    if (open && outcome[row] & (isEvent | isDeath) && !unreadableExit[row]) flag('death-without-date', row);

    const observed = dated ? (Math.min(end[row], horizon) - start[row]) / daysInYear : end[row] - start[row];
    const oldest = observed > 0 ? age + observed : age;
    if ((!birth && age < 0) || oldest >= oldestAge + 1) flag('age-out-of-range', row);
    if (end[row] === start[row] && exitDayLength === 0) flag('no-time-observed', row);
    if (needs.amounts && amount && !(amount[row] >= 0)) flag('missing-amount', row);
    if (open && outcome[row] === hasLeft && !unreadableExit[row]) flag('exit-without-date', row);
    if (death && death[row] !== noDay) checkDeathDate(row, death[row]);
    if (dated && lastNews(spells, row) > horizon) flag('isolated-date', row);
    if (sex && sex[row] === 0) flag('missing-sex', row);
  }
  return gaps;
}
