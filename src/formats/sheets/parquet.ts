import { parquetMetadataAsync, parquetScan, parquetSchema, type Compressors } from 'hyparquet';
import {
  decompressBrotli,
  decompressGzip,
  decompressLz4,
  decompressLz4Raw,
  decompressZstd,
} from 'hyparquet-compressors';
import { isoDate } from '../../engine/calendar';
import { refuse, Refusal } from '../../engine/notice';
import { limits } from '../limits';
import { bytesOf } from './decode';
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

/** `scale` is that of a decimal, which hyparquet multiplies by an inexact power of ten. */
function cellOf(value: unknown, scale?: number): Cell {
  if (scale && typeof value === 'number') return Math.round(value * 10 ** scale) / 10 ** scale;
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return Number.isNaN(value) ? '' : value;
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return typeof value === 'boolean' ? String(value) : '';
}

/** One sheet, whose first row is the column names. It is read a row group at a time. */
export async function openParquet(blob: Blob, name: string): Promise<Sheet> {
  const damaged = (error?: unknown): never => {
    if (error instanceof Refusal) throw error;
    return refuse('file-damaged', { name });
  };
  const file = {
    byteLength: blob.size,
    slice: async (start: number, end?: number) => (await bytesOf(blob.slice(start, end))).buffer,
  };
  const { metadata, fields } = await parquetMetadataAsync(file)
    .then((found) => ({
      metadata: found,
      fields: parquetSchema(found).children.map(({ element }) => element),
    }))
    .catch(damaged);
  const headers = fields.map((field) => field.name);
  const scales = fields.map(({ scale, logical_type: type }) =>
    type?.type === 'DECIMAL' ? type.scale : scale,
  );
  const total = Number(metadata.num_rows);
  if (total > limits.rows) refuse('limit-rows', { name });
  if (headers.length > limits.columns) refuse('limit-columns', { name });
  const { ranges, readColumn } = await parquetScan({ file, metadata, compressors, parsers }).catch(damaged);
  if (ranges.reduce((rows, { rowStart, rowEnd }) => rows + rowEnd - rowStart, 0) !== total) damaged();

  async function* batches(most: number): AsyncGenerator<Row[]> {
    for (const { rowStart, rowEnd } of ranges.filter((range) => range.rowStart < most)) {
      const count = Math.min(rowEnd, most) - rowStart;
      const columns: ArrayLike<unknown>[] = [];
      try {
        for (const column of headers)
          columns.push(await readColumn({ column, rowStart, rowEnd: rowStart + count }));
      } catch (error) {
        damaged(error);
      }
      for (let start = 0; start < count; start += batchRows)
        yield Array.from({ length: Math.min(batchRows, count - start) }, (_, row) =>
          columns.map((column, index) => cellOf(column[start + row], scales[index])),
        );
    }
  }

  const head: Row[] = [headers];
  for await (const rows of batches(headRows - 1)) head.push(...rows);
  return {
    name: '',
    format: 'parquet',
    head,
    delimiter: null,
    epoch: null,
    async scan(visit, checkpoint) {
      visit([headers], 0);
      let done = 0;
      for await (const rows of batches(total)) {
        visit(rows, 1 + done);
        done += rows.length;
        await checkpoint(done / total);
      }
    },
  };
}
