import { isoDate } from '../../calendar';
import { noDay, sexes, type Dataset } from '../dataset';

export const listedFields = [
  'file',
  'line',
  'id',
  'sex',
  'birth',
  'entryAge',
  'exitAge',
  'entry',
  'exit',
  'death',
  'status',
  'amount',
  'position',
  'duration',
  'year',
  'deaths',
  'exposure',
  'initialExposure',
] as const;
type ListedField = (typeof listedFields)[number];

/** Rows as they were read, before any treatment. Dates are ISO text; a cell that could not be read keeps its text. */
export interface Listing {
  columns: ({ field: ListedField } | { segment: string })[];
  rows: (string | number | null)[][];
}

type Reader = (row: number) => string | number | null;

function readersOf(dataset: Dataset): [ListedField, Reader | null][] {
  const { files, lines, sex } = dataset;
  const numbers = (column: Float64Array | null): Reader | null =>
    column && ((row) => (Number.isNaN(column[row]) ? null : column[row]));
  const dates = (column: Int32Array | null): Reader | null =>
    column && ((row) => (column[row] === noDay ? null : isoDate(column[row])));
  const place: [ListedField, Reader | null][] = [
    [
      'file',
      files.length > 1 ? (row) => files.findLast(({ firstRow }) => firstRow <= row)?.name ?? null : null,
    ],
    ['line', (row) => lines[row]],
  ];
  const sexOf: [ListedField, Reader | null] = ['sex', sex && ((row) => sexes[sex[row]])];
  if (dataset.layout === 'aggregates')
    return [
      ...place,
      [dataset.scale === 'age' ? 'position' : 'duration', numbers(dataset.position)],
      ['duration', numbers(dataset.duration)],
      ['year', numbers(dataset.year)],
      sexOf,
      ['deaths', numbers(dataset.deaths)],
      ['exposure', numbers(dataset.centralExposure)],
      ['initialExposure', numbers(dataset.initialExposure)],
    ];
  const { ids, status } = dataset;
  const dated = dataset.layout === 'dates' ? dataset : null;
  return [
    ...place,
    ['id', ids && ((row) => (ids.codes[row] < 0 ? null : ids.label(ids.codes[row])))],
    sexOf,
    ['birth', dated && dates(dated.birth)],
    ['entryAge', numbers(dataset.entryAge)],
    ['exitAge', dataset.layout === 'ages' ? numbers(dataset.exitAge) : null],
    ['entry', dated && dates(dated.entry)],
    ['exit', dated && dates(dated.exit)],
    ['death', dated && dates(dated.death)],
    ['status', (row) => status.levels[status.codes[row]]],
    ['amount', numbers(dataset.amount)],
  ];
}

export function listRows(dataset: Dataset, rows: ArrayLike<number>): Listing {
  const readers = readersOf(dataset).flatMap(([field, read]) => (read ? [{ field, read }] : []));
  const unreadable = new Map(dataset.unreadable.map(({ row, field, text }) => [`${row} ${field}`, text]));
  return {
    columns: [
      ...readers.map(({ field }) => ({ field })),
      ...dataset.segments.map(({ name }) => ({ segment: name })),
    ],
    rows: Array.from(rows, (row) => [
      ...readers.map(({ field, read }) => unreadable.get(`${row} ${field}`) ?? read(row)),
      ...dataset.segments.map(({ values }) => values.levels[values.codes[row]]),
    ]),
  };
}
