import type { Words } from '../i18n/words';
import { textOfChart, type Axis, type Figure } from './figure';

type Value = string | number | null;

export interface FigureTable {
  headers: string[];
  rows: Value[][];
}

interface Trace {
  type?: string;
  name?: string;
  orientation?: string;
  x?: Value[];
  y?: Value[];
  z?: Value[][];
  /** `table: false` leaves out a trace that is only a drawing aid; `z` has a heatmap's values where it colours their logarithms. */
  meta?: { table?: boolean; z?: Value[][]; band?: { x: Value[]; lower: Value[]; upper: Value[] } };
}

interface Column {
  name: string;
  keys: Value[];
  values: Value[];
}

const plain = (value: Value | undefined): Value =>
  typeof value === 'string' ? textOfChart(value) : (value ?? null);
const titleOf = (axis?: Axis) => textOfChart(axis?.title?.text ?? '');

function columnsOf(words: Words, trace: Trace, unnamed: string): Column[] {
  const { x = [], y = [], z, meta } = trace;
  const name = textOfChart(trace.name ?? unnamed);
  if (meta?.table === false) return [];
  if (z)
    return (meta?.z ?? z).map((values, row) => ({ name: String(plain(y[row] ?? row)), keys: x, values }));
  if (meta?.band)
    return [
      { name: words.t('chart.lower', { name }), keys: meta.band.x, values: meta.band.lower },
      { name: words.t('chart.upper', { name }), keys: meta.band.x, values: meta.band.upper },
    ];
  return [trace.orientation === 'h' ? { name, keys: y, values: x } : { name, keys: x, values: y }];
}

/** The values that a figure draws: one row for each x, one column for each trace. Traces of one name share a column. */
export function figureTable(words: Words, { data, layout }: Figure): FigureTable {
  const traces = data as Trace[];
  const [across, up] =
    traces[0]?.orientation === 'h' ? [layout.yaxis, layout.xaxis] : [layout.xaxis, layout.yaxis];
  const columns = traces.flatMap((trace) => columnsOf(words, trace, titleOf(up)));
  const names = [...new Set(columns.map((column) => column.name))];
  const rows = new Map<string, Value[]>();
  for (const { name, keys, values } of columns) {
    const repeats = new Map<Value, number>();
    keys.forEach((key, index) => {
      if (key === null || (values[index] ?? null) === null) return;
      repeats.set(key, (repeats.get(key) ?? 0) + 1);
      const identity = `${repeats.get(key)} ${key}`;
      const row = rows.get(identity) ?? [plain(key), ...names.map(() => null)];
      row[names.indexOf(name) + 1] = plain(values[index]);
      rows.set(identity, row);
    });
  }
  const inOrder = [...rows.values()].sort(([first], [second]) =>
    typeof first === 'number' && typeof second === 'number' ? first - second : 0,
  );
  return { headers: [titleOf(across), ...names], rows: inOrder };
}
