import { parquetMetadataAsync, parquetRead, parquetSchema, type Compressors } from 'hyparquet';
import {
  decompressBrotli,
  decompressGzip,
  decompressLz4,
  decompressLz4Raw,
  decompressZstd,
} from 'hyparquet-compressors';
import { isoDate } from '../../engine/calendar';
import { refuse } from '../../engine/notice';
import { limits } from '../limits';
import { headRows, type Cell, type Row, type Sheet } from './sheet';

const batchRows = 4096;

// Snappy is left to hyparquet: the faster one needs WebAssembly, which the content security policy forbids.
const compressors: Compressors = {
  BROTLI: decompressBrotli,
  GZIP: decompressGzip,
  LZ4: decompressLz4,
  LZ4_RAW: decompressLz4Raw,
  ZSTD: (input) => decompressZstd(input),
};

const dateTexts = new Map<number, string>();

function dateText(day: number): string {
  if (dateTexts.size > 100_000) dateTexts.clear();
  const text = dateTexts.get(day) ?? isoDate(day);
  dateTexts.set(day, text);
  return text;
}

const timestamp = (perSecond: number) => (ticks: bigint) =>
  dateText(Math.floor(Number(ticks) / perSecond / 86_400));

const parsers = {
  dateFromDays: dateText,
  timestampFromMilliseconds: timestamp(1e3),
  timestampFromMicroseconds: timestamp(1e6),
  timestampFromNanoseconds: timestamp(1e9),
};

function cellOf(value: unknown): Cell {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return Number.isNaN(value) ? '' : value;
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return typeof value === 'boolean' ? String(value) : '';
}

/** One sheet, whose first row is the column names. It is read a row group at a time. */
export async function openParquet(blob: Blob, name: string): Promise<Sheet> {
  const damaged = () => refuse('file-damaged', { name });
  const file = {
    byteLength: blob.size,
    slice: (start: number, end?: number) => blob.slice(start, end).arrayBuffer(),
  };
  const { metadata, headers } = await parquetMetadataAsync(file)
    .then((found) => ({
      metadata: found,
      headers: parquetSchema(found).children.map(({ element }) => element.name),
    }))
    .catch(damaged);
  const total = Number(metadata.num_rows);
  if (total > limits.rows) refuse('limit-rows', { name });
  if (headers.length > limits.columns) refuse('limit-columns', { name });
  const groups = metadata.row_groups.map((group) => Number(group.num_rows));
  if (groups.some((rows) => !(rows >= 0)) || groups.reduce((sum, rows) => sum + rows, 0) !== total) damaged();

  async function columnsOf(rowStart: number, rowEnd: number): Promise<unknown[][]> {
    const columns = new Map(headers.map((header) => [header, new Array<unknown>(rowEnd - rowStart)]));
    await parquetRead({
      ...{ file, metadata, compressors, parsers, rowStart, rowEnd },
      onChunk({ columnName, columnData, rowStart: offset }) {
        const column = columns.get(columnName) ?? [];
        const end = Math.min(rowEnd, offset + columnData.length);
        for (let row = Math.max(rowStart, offset); row < end; row++)
          column[row - rowStart] = columnData[row - offset];
      },
    }).catch(damaged);
    return headers.map((header) => columns.get(header) ?? []);
  }

  const rowsOf = (columns: unknown[][], start: number, end: number): Row[] =>
    Array.from({ length: end - start }, (_, row) => columns.map((column) => cellOf(column[start + row])));

  const shown = Math.min(total, headRows - 1);
  return {
    name: '',
    format: 'parquet',
    head: [headers, ...rowsOf(await columnsOf(0, shown), 0, shown)],
    delimiter: null,
    epoch: null,
    async scan(visit, checkpoint) {
      visit([headers], 0);
      let done = 0;
      for (const rows of groups) {
        const columns = await columnsOf(done, done + rows);
        for (let start = 0; start < rows; start += batchRows) {
          visit(rowsOf(columns, start, Math.min(rows, start + batchRows)), 1 + done + start);
          await checkpoint((done + start) / total);
        }
        done += rows;
      }
    },
  };
}
