import type { Checkpoint } from '../../checkpoint';
import { refuse } from '../../notice';
import type { Records } from '../dataset';
import { checkEvents, eventsOf } from '../events';
import type { Measure, Scale } from '../observations';
import { groupingOf } from '../selection';
import { horizonOf, lastNews } from './horizon';
import { impute } from './impute';
import { Ledger, type Finding } from './ledger';
import { checkExtracts, checkPersons, checkVanished } from './persons';
import { forEachRepeat, type Column } from './repeats';
import { recordRules, type ChosenTreatments, type Rule } from './rules';
import { checkRows } from './single-rows';
import { hasAges, isEvent, spellsFrom, type Spells } from './spells';

export const exitDays = ['counted', 'not-counted'] as const;

export interface AuditSettings {
  measure: Measure;
  events: string[] | null;
  scale: Scale;
  exitDay: (typeof exitDays)[number];
  weight: 'lives' | 'amounts';
  treatments: ChosenTreatments;
  /** With sex, the column whose means are imputed. */
  split: string | null;
}

export interface RecordAudit {
  kind: 'records';
  dataset: Records;
  findings: Finding[];
  fate: Uint8Array;
  spells: Spells;
  measure: Measure;
  /** The rows in play that end in the event studied. */
  eventRows: Int32Array;
  /** The first entry, and the latest entry or death, of the rows in play. */
  extent: { first: number; last: number };
}

function columnsOf(records: Records): Column[] {
  const times =
    records.layout === 'ages'
      ? [records.entryAge, records.exitAge]
      : [records.birth, records.entryAge, records.entry, records.exit, records.death];
  const segments = records.segments.map(({ values }) => values.codes);
  return [...times, records.status.codes, records.sex, records.amount, ...segments].filter(
    (column) => column !== null,
  );
}

function checkRepeats(records: Records, spells: Spells, ledger: Ledger): void {
  const { ids, count } = records;
  const columns = columnsOf(records);
  if (ids && ids.distinct < count)
    forEachRepeat([...columns, ids.codes], ledger.fate, (row) => {
      if (ids.codes[row] >= 0) ledger.flag('duplicate', row);
    });
  checkExtracts(records, spells, ledger);
  checkVanished(records, spells, ledger);
  forEachRepeat(columns, ledger.fate, (row) => ledger.flag('lookalike', row));
}

function applicableRules(records: Records, spells: Spells, settings: AuditSettings): Rule[] {
  const { dated } = spells;
  const deathDates = records.layout === 'dates' && records.death !== null;
  const identified = records.ids !== null;
  const applies: Partial<Record<Rule, boolean>> = {
    'never-dependent': 'outsideState' in records,
    'dependent-before-entry': 'outsideState' in records,
    'missing-birth': dated && settings.scale === 'age',
    'birth-after-entry': spells.birth !== null,
    'death-without-date': dated,
    'age-out-of-range': hasAges(spells),
    'no-time-observed': spells.exitDayLength === 0,
    'missing-amount': settings.weight === 'amounts',
    'exit-without-date': dated,
    'death-after-exit': deathDates,
    'status-conflict': deathDates,
    'isolated-date': dated,
    'missing-sex': records.sex !== null,
    duplicate: identified,
    superseded: identified && records.files.length > 1,
    vanished: dated && identified && records.files.length > 1,
    'several-deaths': identified,
    overlap: identified,
    'several-policies': identified,
  };
  return (Object.keys(recordRules) as Rule[]).filter((rule) => applies[rule] ?? true);
}

function survey(spells: Spells, fate: Uint8Array): Pick<RecordAudit, 'extent' | 'eventRows'> {
  let [first, last] = [Infinity, -Infinity];
  const eventRows = [];
  for (let row = 0; row < fate.length; row++) {
    if (fate[row] !== 0) continue;
    first = Math.min(first, spells.start[row]);
    last = Math.max(last, lastNews(spells, row));
    if (spells.outcome[row] & isEvent) eventRows.push(row);
  }
  return { extent: { first, last }, eventRows: new Int32Array(eventRows) };
}

export async function auditRecords(
  records: Records,
  settings: AuditSettings,
  checkpoint: Checkpoint,
): Promise<RecordAudit> {
  checkEvents(records.status, settings.events);
  const events = eventsOf(records.status, settings.measure, settings.events);
  const needs = { ages: settings.scale === 'age', amounts: settings.weight === 'amounts' };
  const editable = Object.values(settings.treatments).some(
    (chosen) => chosen === 'impute' || chosen === 'merge',
  );
  const ledger = new Ledger(records.count, settings.treatments);
  const spells = spellsFrom(records, events, settings.exitDay === 'counted', editable);
  if (needs.ages && !hasAges(spells)) refuse('ages-missing');
  if (needs.amounts && !records.amount) refuse('amounts-missing');

  if (records.layout === 'dates')
    for (const [rule, rows] of Object.entries(records.outsideState ?? {}))
      for (const row of rows) ledger.flag(rule as Rule, row);

  const horizon = spells.dated ? horizonOf(spells) : Infinity;
  await checkpoint(0.2);
  const gaps = checkRows(records, spells, ledger, needs, horizon);
  if (gaps.length > 0) {
    const { codes } = groupingOf(records, settings.split);
    impute(spells, gaps, ledger, (row) => 3 * (codes?.[row] ?? 0) + (records.sex?.[row] ?? 0), horizon);
  }
  await checkpoint(0.5);
  checkRepeats(records, spells, ledger);
  await checkpoint(0.8);
  checkPersons(records, spells, ledger);
  return {
    kind: 'records',
    dataset: records,
    findings: ledger.findings(applicableRules(records, spells, settings)),
    fate: ledger.fate,
    spells,
    measure: events.measure,
    ...survey(spells, ledger.fate),
  };
}
