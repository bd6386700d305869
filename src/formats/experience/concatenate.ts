import {
  noDay,
  type Aggregates,
  type Categories,
  type Dataset,
  type Identifiers,
  type Records,
  type Statuses,
} from '../../engine/experience/dataset';
import { refuse } from '../../engine/notice';
import { normalise } from '../cells/text';
import { IdTable } from '../columns/id-column';

type Numbers = Uint8Array | Uint32Array | Int32Array | Float64Array;

const totalOf = (parts: Dataset[]) => parts.reduce((sum, { count }) => sum + count, 0);

/** One column across the parts, with `filler` for a part that lacks it. */
function stack<Part extends Dataset, Values extends Numbers>(
  parts: Part[],
  Kind: new (length: number) => Values,
  filler: number,
  pick: (part: Part, index: number) => ArrayLike<number> | null,
): Values {
  const all = new Kind(totalOf(parts));
  let start = 0;
  for (const [index, part] of parts.entries()) {
    const values = pick(part, index);
    if (values) all.set(values, start);
    else all.fill(filler, start, start + part.count);
    start += part.count;
  }
  return all;
}

function stackIfAny<Part extends Dataset, Values extends Numbers>(
  parts: Part[],
  Kind: new (length: number) => Values,
  filler: number,
  pick: (part: Part) => Values | null,
): Values | null {
  return parts.some(pick) ? stack(parts, Kind, filler, pick) : null;
}

function stackCategories(parts: Dataset[], columns: (Categories | undefined)[]): Categories {
  const levels = [...new Set(columns.flatMap((column) => column?.levels ?? ['']))];
  const codeOf = new Map(levels.map((level, code) => [level, code]));
  const codes = stack<Dataset, Uint8Array | Uint32Array>(
    parts,
    levels.length <= 256 ? Uint8Array : Uint32Array,
    codeOf.get('') ?? 0,
    (_, index) => {
      const column = columns[index];
      const recoded = column?.levels.map((level) => codeOf.get(level) ?? 0) ?? [];
      return column ? new Uint32Array(column.codes).map((code) => recoded[code]) : null;
    },
  );
  return { codes, levels };
}

function stackIds(parts: Records[]): Identifiers | null {
  if (!parts.some(({ ids }) => ids)) return null;
  const table = new IdTable();
  return table.identifiers(
    stack(
      parts,
      Int32Array,
      -1,
      ({ ids }) => ids && ids.codes.map((code) => (code < 0 ? -1 : table.codeOf(ids.label(code)))),
    ),
  );
}

function stackRows(parts: Dataset[]) {
  const starts = parts.map((_, index) => totalOf(parts.slice(0, index)));
  const names = parts.flatMap(({ segments }) => segments.map(({ name }) => name));
  const keyOf = (name: string) => normalise(name) || name;
  return {
    count: totalOf(parts),
    files: parts.flatMap(({ files }, index) =>
      files.map(({ name, firstRow }) => ({ name, firstRow: firstRow + starts[index] })),
    ),
    lines: stack(parts, Uint32Array, 0, ({ lines }) => lines),
    sex: stackIfAny(parts, Uint8Array, 0, ({ sex }) => sex),
    segments: names
      .filter((name, index) => names.findIndex((other) => keyOf(other) === keyOf(name)) === index)
      .map((name) => ({
        name,
        values: stackCategories(
          parts,
          parts.map(({ segments }) => segments.find((own) => keyOf(own.name) === keyOf(name))?.values),
        ),
      })),
    unreadable: parts.flatMap(({ unreadable }, index) =>
      unreadable.map((cell) => ({ ...cell, row: cell.row + starts[index] })),
    ),
  };
}

export function concatenateRecords(parts: Records[]): Records {
  if (parts.length === 1) return parts[0];
  const statuses = stackCategories(
    parts,
    parts.map(({ status }) => status),
  );
  // A status that files read differently is left to the user.
  const causes: Statuses['causes'] = statuses.levels.map((level) => {
    const meanings = new Set(
      parts.flatMap(({ status }) =>
        status.levels.includes(level) ? [status.causes[status.levels.indexOf(level)]] : [],
      ),
    );
    return meanings.size === 1 ? [...meanings][0] : null;
  });
  const lives = {
    ...stackRows(parts),
    ids: stackIds(parts),
    status: { ...statuses, causes },
    amount: stackIfAny(parts, Float64Array, NaN, ({ amount }) => amount),
  };
  const dated = parts.filter((part) => part.layout === 'dates');
  const aged = parts.filter((part) => part.layout === 'ages');
  if (dated.length === 0)
    return {
      ...lives,
      layout: 'ages',
      entryAge: stack(aged, Float64Array, NaN, ({ entryAge }) => entryAge),
      exitAge: stack(aged, Float64Array, NaN, ({ exitAge }) => exitAge),
    };
  if (aged.length > 0 || dated.some(({ birth }) => !birth !== !dated[0].birth)) refuseMixed(parts);
  return {
    ...lives,
    layout: 'dates',
    birth: stackIfAny(dated, Int32Array, noDay, ({ birth }) => birth),
    entryAge: stackIfAny(dated, Float64Array, NaN, ({ entryAge }) => entryAge),
    entry: stack(dated, Int32Array, noDay, ({ entry }) => entry),
    exit: stack(dated, Int32Array, noDay, ({ exit }) => exit),
    death: stackIfAny(dated, Int32Array, noDay, ({ death }) => death),
    onset: stackIfAny(dated, Int32Array, noDay, ({ onset }) => onset ?? null),
  };
}

export function refuseMixed(parts: Pick<Dataset, 'files'>[]): never {
  return refuse('files-differ', { names: [...new Set(parts.map(({ files }) => files[0].name))].join(', ') });
}

export function concatenateAggregates(parts: Aggregates[]): Aggregates {
  if (parts.length === 1) return parts[0];
  const everywhere = (pick: (part: Aggregates) => Float64Array | null) =>
    parts.every(pick) ? stack(parts, Float64Array, NaN, pick) : null;
  const [centralExposure, initialExposure] = [
    everywhere((part) => part.centralExposure),
    everywhere((part) => part.initialExposure),
  ];
  const [first] = parts;
  const exposureLost =
    (first.centralExposure ?? first.initialExposure) && !(centralExposure ?? initialExposure);
  if (exposureLost || parts.some(({ scale, year }) => scale !== first.scale || !year !== !first.year))
    refuseMixed(parts);
  return {
    ...stackRows(parts),
    layout: 'aggregates',
    scale: first.scale,
    position: stack(parts, Float64Array, NaN, ({ position }) => position),
    width: stackIfAny(parts, Float64Array, 1, ({ width }) => width),
    year: everywhere(({ year }) => year),
    duration: everywhere(({ duration }) => duration),
    deaths: stack(parts, Float64Array, NaN, ({ deaths }) => deaths),
    centralExposure,
    initialExposure,
  };
}
