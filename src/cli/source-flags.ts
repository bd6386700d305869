import { basename } from 'node:path';
import { causes, sexes } from '../engine/experience/dataset';
import { notice, type Notice } from '../engine/notice';
import { dateOrders } from '../formats/cells/date';
import { normalise } from '../formats/cells/text';
import { findColumn } from '../formats/columns/mapping';
import { headerMatcher, type Role } from '../formats/columns/role';
import { roleIds } from '../formats/experience/layouts';
import { roles } from '../formats/experience/roles';
import { listed } from '../formats/experience/rows';
import { newStudy } from '../study/document';
import { batchEvaluation } from '../study/evaluation';
import { sourceOf } from '../study/sources/entry';
import type { Source, Sources } from '../study/sources/section';
import { readingOf } from '../study/sources/stages';
import { aggregateColumns } from './aggregate-columns';
import { misuse, openFile, type Call, type Flags } from './command';

/** For any file of rows. */
export const listFlags: Flags = {
  column: 'ROLE=HEADER',
  sheet: 'NAME[!CELL]',
  'header-row': 'N',
  'date-order': dateOrders.join('|'),
  decimal: 'point|comma',
  epoch: '1900|1904',
};

/** For experience data. */
export const sourceFlags: Flags = {
  ...listFlags,
  exposure: 'FILE',
  status: 'VALUE=CAUSE',
  'sex-code': 'VALUE=SEX',
};

export function conventionsFrom(
  call: Call,
): Pick<Source, 'headerRow' | 'dateOrder' | 'decimalMark' | 'epoch'> {
  const decimal = call.choice('decimal', ['point', 'comma']);
  const epoch = call.choice('epoch', ['1900', '1904']);
  return {
    headerRow: call.number('header-row', { min: 0, max: 1000, integer: true }),
    dateOrder: call.choice('date-order', dateOrders),
    decimalMark: decimal && (decimal === 'point' ? '.' : ','),
    epoch: epoch && (epoch === '1900' ? 1900 : 1904),
  };
}

/** Each `--column`. A role goes by its id or by any header that it would recognise, such as `birth_date`. */
export function columnsFrom<Id extends string>(
  call: Call,
  known: readonly Role<Id>[],
): Partial<Record<Id, string | null>> {
  const columns: Partial<Record<Id, string | null>> = {};
  for (const [word, header] of call.pairs('column')) {
    const scoreOf = (role: Role) =>
      normalise(role.id) === normalise(word) ? Infinity : (headerMatcher(word)(role)?.score ?? 0);
    const [role] = known.filter((each) => scoreOf(each) >= 100).sort((a, b) => scoreOf(b) - scoreOf(a));
    if (!role)
      misuse('flag-invalid', { flag: 'column', value: word, accepted: known.map(({ id }) => id).join(', ') });
    columns[role.id] = header === '' ? null : header;
  }
  return columns;
}

function meaningsFrom<Meaning extends string>(
  call: Call,
  flag: string,
  meanings: readonly Meaning[],
): [string, Meaning][] {
  return call.pairs(flag).flatMap(([values, word]) => {
    const meaning =
      meanings.find((each) => each === word) ??
      misuse('flag-invalid', { flag, value: word, accepted: meanings.join(', ') });
    return [...new Set([values, ...values.split(',')])].map((value): [string, Meaning] => [value, meaning]);
  });
}

/** With several files, each `--column` goes to those that have its header. Other flags may imply a column. */
async function withOwnColumns(call: Call, sources: Sources, files: Map<string, Blob>): Promise<Sources> {
  const reading = await readingOf(batchEvaluation(newStudy({ sources }), files));
  const has = (index: number, header: string) =>
    reading.files[index].found.some(({ block }) => findColumn(block, header) >= 0);
  const isForeign = (index: number, header: string | null) =>
    header !== null && !has(index, header) && sources.files.some((_, other) => has(other, header));
  const events = call.all('event').flatMap((values) => values.split(','));
  const own = sources.files.map((source, index) => {
    const given = Object.entries(source.columns ?? {}).filter(([, header]) => !isForeign(index, header));
    const [table] = reading.files[index].chosen;
    const implied =
      table && aggregateColumns(table, source.name, source.columns?.deaths ? [] : events, call.text('scale'));
    return { ...source, columns: { ...implied, ...Object.fromEntries(given) } };
  });
  return { ...sources, files: own };
}

export interface OpenedSources {
  sources: Sources;
  files: Map<string, Blob>;
  /** What reading assumed. */
  warnings: Notice[];
}

/** The DATA operands and `--exposure`, with the corrections that the flags give to all of them. */
export async function sourcesFrom(call: Call): Promise<OpenedSources> {
  const columns = columnsFrom(
    call,
    roleIds.map((id) => roles[id]),
  );
  const corrections = {
    ...conventionsFrom(call),
    blocks: call.has('sheet') ? call.all('sheet') : undefined,
    sexes: meaningsFrom(call, 'sex-code', sexes).map(([value, sex]) => ({ value, sex })),
    // A published Total differs from the sum of the sexes by its rounding, so it is read as it stands.
    sexColumn:
      (call.text('sex') ?? 'total') === 'total' && !call.has('where') && !call.has('split')
        ? ('total' as const)
        : undefined,
  };
  const statuses = meaningsFrom(call, 'status', causes).map(([value, cause]) => ({ value, cause }));
  const exposures = call.all('exposure');
  const files = new Map<string, Blob>();
  const sources: Sources = { files: [], statuses };
  for (const [index, path] of [...call.operands, ...exposures].entries()) {
    const blob = await openFile(path);
    const file = await sourceOf(blob, basename(path));
    if (files.has(file.hash) && exposures.length === 0) misuse('file-twice', { name: file.name });
    files.set(file.hash, blob);
    const holds = exposures.length === 0 ? undefined : index < call.operands.length ? 'deaths' : 'exposure';
    const foreign =
      holds === 'deaths' ? ['exposure', 'initialExposure'] : holds === 'exposure' ? ['deaths'] : [];
    const own = Object.fromEntries(Object.entries(columns).filter(([role]) => !foreign.includes(role)));
    sources.files.push({ ...file, ...corrections, columns: own, holds });
  }
  const parsed = await withOwnColumns(call, newStudy({ sources }).sources, files);
  const { assembly, assumptions } = await readingOf(batchEvaluation(newStudy({ sources: parsed }), files));

  // Naming the events answers the question that an unknown status raises: the others censor.
  const events = call
    .all('event')
    .flatMap((values) => [values, ...values.split(',')])
    .map(normalise);
  const unknown =
    events.length === 0 ? [] : (assembly?.statuses ?? []).filter(({ meaning }) => meaning === null);
  const censoring = unknown.filter(({ value }) => !events.includes(normalise(value)));
  parsed.statuses.push(
    ...unknown.map((level) => ({
      value: level.value,
      cause: censoring.includes(level) ? ('other' as const) : ('death' as const),
    })),
  );
  const warnings = censoring.length > 0 ? [notice('statuses-censor', { values: listed(censoring) })] : [];
  return { sources: parsed, files, warnings: [...assumptions, ...warnings] };
}
