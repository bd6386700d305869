import { refuse } from '../../engine/notice';
import type { Grid } from '../sheets/open';
import { textOf, type Cell } from '../sheets/sheet';
import type { Draft, Point } from './draft';
import { basisIn, sexIn } from './vocabulary';

export interface SoaTable {
  description: string;
  /** The values are per 10 to this power. */
  scaling: number;
  axes: string[];
  /** Each value, after its place on each axis. */
  values: { at: number[]; cell: Cell }[];
}

/** What the Society of Actuaries' XTbML and CSV files both hold. */
export interface SoaDocument {
  name: string;
  description: string;
  contentType: string;
  tables: SoaTable[];
}

function axisOf(name: string | undefined, contentType: string): Draft['axis'] | undefined {
  if (name === undefined) return null;
  if (/duration/i.test(name)) return 'duration';
  if (/birth|generation|cohort/i.test(name)) return 'generation';
  if (!/year/i.test(name)) return undefined;
  return /generational/i.test(contentType) ? 'some-year' : 'year';
}

function draftOf(document: SoaDocument, table: SoaTable, block: number, name: string): Draft {
  const { contentType } = document;
  const byDuration = table.axes.length === 1 && /duration/i.test(table.axes[0]);
  const along = byDuration ? 0 : table.axes.findIndex((axis) => /age/i.test(axis));
  const axis = axisOf(table.axes[1 - along], contentType);
  if (along < 0 || axis === undefined || table.axes.length > 2 || /factor|cost/i.test(contentType))
    refuse('table-soa-unsupported', { name, content: [contentType, table.axes.join(' × ')].join(', ') });
  // Their durations are policy years, from 1.
  const first = byDuration && !table.values.some(({ at }) => at[0] === 0) ? 1 : 0;
  const points = table.values.map(({ at, cell }): Point => ({
    age: at[along] - first,
    key: axis && at[1 - along],
    cell,
  }));
  const texts = [table.description, document.name, document.description];
  return {
    place: {
      sheet: '',
      block,
      column: document.tables.length > 1 ? table.description : '',
      sex: sexIn(texts),
    },
    title: document.name,
    secondary: false,
    points,
    decimalMark: '.',
    scale: byDuration ? 'duration' : axis === 'duration' ? 'entry' : 'age',
    axis,
    quantity: /projection scale|improvement/i.test(contentType) ? 'improvement' : null,
    presumesRates: true,
    unit: 10 ** Math.abs(table.scaling),
    basis: basisIn(texts),
  };
}

/** A table by age that follows one by age and duration is its ultimate part. */
export function soaDrafts(document: SoaDocument, name: string): Draft[] {
  const drafts: Draft[] = [];
  for (const table of document.tables) {
    const draft = draftOf(document, table, drafts.length + 1, name);
    const select = drafts.at(-1);
    const awaitsUltimate = select?.axis === 'duration' && select.points.every(({ key }) => key !== null);
    if (awaitsUltimate && draft.axis === null && draft.unit === select.unit)
      select.points = select.points.concat(draft.points);
    else drafts.push(draft);
  }
  return drafts;
}

const position = (cell: Cell | undefined) => (/^\d+$/.test(textOf(cell)) ? Number(cell) : NaN);

/** Null unless the sheet is laid out as mort.soa.org exports it. */
export function readSoaSheet({ rows }: Grid): SoaDocument | null {
  if (!rows.slice(0, 5).some((row) => textOf(row[0]) === 'Table Name:')) return null;
  const document: SoaDocument = { name: '', description: '', contentType: '', tables: [] };
  let columns: number[] | null = null;
  for (const row of rows) {
    const [label, value] = [textOf(row[0]), textOf(row[1])];
    const table = document.tables.at(-1);
    const filled = () =>
      row
        .slice(1)
        .map(textOf)
        .filter((text) => text !== '');
    if (label.startsWith('Table #')) {
      document.tables.push({ description: '', scaling: 0, axes: [], values: [] });
      columns = null;
    } else if (label === 'Table Name:') document.name = value;
    else if (label === 'Content Type:') document.contentType = value;
    else if (label === 'Table Description:') (table ?? document).description = value;
    else if (!table || label === '') continue;
    else if (label === 'Scaling Factor:') table.scaling = Number(value);
    else if (label.endsWith('AxisName:')) table.axes = filled();
    else if (label === 'Row\\Column') columns = filled().map(position);
    else
      columns?.forEach((column, index) =>
        table.values.push({ at: [position(label), column], cell: row[index + 1] ?? '' }),
      );
  }
  return document.tables.length > 0 ? document : null;
}
