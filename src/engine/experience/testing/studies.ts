import { parseIsoDate } from '../../calendar';
import { uninterrupted } from '../../checkpoint';
import { attemptAsync } from '../../notice';
import { experienceSection } from '../../../study/experience/section';
import { csvColumns } from '../../../testing/reference';
import { audit } from '../audit/audit';
import { crudeRates } from '../crude-rates';
import { causes, noDay, sexes, type Aggregates, type Dataset, type Records } from '../dataset';
import { summariseAggregates } from '../summarise-aggregates';
import { summariseRecords } from '../summarise-records';

function coded(values: string[]) {
  const levels = [...new Set(values)];
  const codeOf = new Map(levels.map((level, code) => [level, code]));
  return { levels, codes: Uint32Array.from(values, (value) => codeOf.get(value)) };
}

function sharedColumns(rows) {
  const has = (field: string) => rows.some((row) => row[field] !== undefined);
  const numbers = (field: string) =>
    has(field) ? Float64Array.from(rows, (row) => row[field] ?? NaN) : null;
  const columns = {
    count: rows.length,
    files: [{ name: 'test.csv', firstRow: 0 }],
    lines: Uint32Array.from(rows, (_, row) => row + 2),
    sex: has('sex') ? Uint8Array.from(rows, (row) => sexes.indexOf(row.sex ?? 'unknown')) : null,
    segments: has('plan') ? [{ name: 'plan', values: coded(rows.map((row) => row.plan ?? '')) }] : [],
    unreadable: [],
  };
  return { has, numbers, columns };
}

/** Rows of { id, sex, birth, entry, exit, death, entryAge, exitAge, status, amount, plan }; dates are ISO text or day numbers. */
export function recordsOf(rows): Records {
  const { has, numbers, columns } = sharedColumns(rows);
  const day = (date) => (typeof date === 'number' ? date : date ? parseIsoDate(date) : noDay);
  const days = (field: string) => Int32Array.from(rows, (row) => day(row[field]));
  const ids = coded(rows.map((row) => String(row.id)));
  const status = coded(rows.map((row) => row.status ?? 'in-force'));
  const lives = {
    ...columns,
    ids: has('id')
      ? { codes: Int32Array.from(ids.codes), distinct: ids.levels.length, label: (code) => ids.levels[code] }
      : null,
    status: {
      ...status,
      causes: status.levels.map((level) => causes.find((cause) => cause === level) ?? null),
    },
    amount: numbers('amount'),
    entryAge: numbers('entryAge'),
  };
  if (has('exitAge')) return { ...lives, layout: 'ages', exitAge: numbers('exitAge') };
  const optional = (field: string) => (has(field) ? days(field) : null);
  return {
    ...lives,
    layout: 'dates',
    birth: optional('birth'),
    entry: days('entry'),
    exit: days('exit'),
    death: optional('death'),
  };
}

/** Rows of { age, width, year, sex, deaths, central, initial }. */
export function aggregatesOf(rows): Aggregates {
  const { numbers, columns } = sharedColumns(rows);
  return {
    ...columns,
    layout: 'aggregates',
    scale: 'age',
    position: numbers('age'),
    width: numbers('width'),
    year: numbers('year'),
    duration: null,
    deaths: numbers('deaths'),
    centralExposure: numbers('central'),
    initialExposure: numbers('initial'),
  };
}

export function oracleRecords(path: string): Records {
  const columns = csvColumns(path);
  return recordsOf(
    columns.id.map((id, row) => ({
      id,
      sex: { M: 'male', F: 'female' }[columns.sex?.[row]],
      birth: columns.birth_date?.[row],
      entry: columns.entry_date?.[row],
      exit: columns.exit_date?.[row],
      entryAge: columns.entry_age?.[row],
      exitAge: columns.exit_age?.[row],
      status: columns.status[row] === 1 ? 'death' : 'in-force',
    })),
  );
}

/** `given` is a study's experience section. */
export async function studied(dataset: Dataset, given = {}) {
  const settings = experienceSection.parse(given);
  const checked = await audit(dataset, settings, uninterrupted);
  const experience =
    checked.kind === 'records'
      ? await summariseRecords(checked, settings, uninterrupted)
      : summariseAggregates(checked, settings);
  const rates = (crude = {}, segment = null) =>
    crudeRates(experience, segment, { ...settings.crude, ...crude }, null);
  const at = (position: number, crude = {}) => rates(crude).rows.find((row) => row.position === position);
  const found = Object.fromEntries(
    checked.findings.filter(({ rows }) => rows.length).map(({ rule, rows }) => [rule, [...rows]]),
  );
  return { settings, checked, experience, rates, at, found };
}

export async function refusalOf(work: () => Promise<unknown>): Promise<string | null> {
  const outcome = await attemptAsync(work);
  return outcome.ok ? null : outcome.failure.code;
}

/** The indices at which the figures differ by more than the oracles' tolerance. */
export function disagreements(
  actual: (number | null)[],
  expected: (number | null)[],
  absolute = 1e-11,
): number[] {
  const agree = (a, e) =>
    a === null || e === null ? a === e : Math.abs(a - e) <= absolute + 1e-9 * Math.abs(e);
  return Array.from({ length: Math.max(actual.length, expected.length) }, (_, at) => at).filter(
    (at) => !agree(actual[at], expected[at]),
  );
}
