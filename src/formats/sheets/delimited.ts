import Papa from 'papaparse';
import { refuse } from '../../engine/notice';
import { limits } from '../limits';
import { bytePieces, textPieces } from './decode';
import { findDelimiter, splitOnSpaces } from './delimiter';
import { RegularLines } from './regular-lines';
import { headRows, type Row, type Sheet } from './sheet';

// Small enough for a piece's rows to die young, which costs the garbage collector nothing.
const defaultPieceBytes = 64 * 1024;
const mostStrayQuotes = 200;
const declaration = /^"?sep=(.)"?[,;\t]*\n/i;

/** Pieces that end at the end of a line, with every kind of line end turned into \n. */
async function* wholeLines(file: Blob, name: string, pieceBytes: number): AsyncGenerator<[string, number]> {
  let held = '';
  let afterReturn = false;
  for await (const [piece, read] of textPieces(file, pieceBytes)) {
    if (piece === '') continue;
    const fresh = afterReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    afterReturn = piece.endsWith('\r');
    const text = held + (fresh.includes('\r') ? fresh.replace(/\r\n?/g, '\n') : fresh);
    const end = text.lastIndexOf('\n') + 1;
    if ((end === 0 ? text.length : text.indexOf('\n')) > limits.lineBytes) refuse('limit-line', { name });
    held = text.slice(end);
    if (end > 0) yield [text.slice(0, end), read];
  }
  // Old Windows programs end a file with Ctrl-Z.
  if (held !== '' && held !== '\u001a') yield [`${held}\n`, file.size];
}

/** Twice as fast as Papa Parse on lines that need none of its care. */
function splitUnquoted(lines: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let next = lines.indexOf(delimiter);
  for (let start = 0, width = 0; start < lines.length;) {
    const lineEnd = lines.indexOf('\n', start);
    const row = new Array<string>(width);
    for (width = 0; next >= 0 && next < lineEnd; next = lines.indexOf(delimiter, start)) {
      row[width++] = lines.slice(start, next);
      start = next + 1;
    }
    row[width++] = lines.slice(start, lineEnd);
    if (row.length > width) row.length = width;
    rows.push(row);
    start = lineEnd + 1;
  }
  return rows;
}

/** Splits lines into cells, holding back a quoted cell that runs on into the next piece. */
class Splitter {
  private held = '';
  private strayQuotes = 0;

  constructor(
    private readonly delimiter: string,
    private readonly name: string,
  ) {}

  private parse(text: string, preview = 0): Papa.ParseResult<string[]> {
    return new Papa.Parser({ delimiter: this.delimiter, newline: '\n', preview }).parse(text, 0, true);
  }

  /** The next lines start a row, and are cut at a delimiter. */
  get isClear(): boolean {
    return this.held === '' && this.delimiter !== ' ';
  }

  split(lines: string, last: boolean): Row[] {
    if (this.delimiter === ' ') return lines.split('\n').slice(0, -1).map(splitOnSpaces);
    let text = this.held + lines;
    if (!text.includes('"')) return splitUnquoted(text, this.delimiter);
    let rows: Row[] = [];
    for (;;) {
      const { data, errors, meta } = this.parse(text);
      const unclosed = text.length - meta.cursor > (last ? 0 : limits.lineBytes);
      if (errors.length === 0 && !unclosed) {
        this.held = text.slice(meta.cursor);
        return rows.length === 0 ? data : rows.concat(data);
      }
      // A stray quote would swallow the rows after it, so its own line is split as if it had no quotes.
      if (++this.strayQuotes > mostStrayQuotes) refuse('file-quotes', { name: this.name });
      const sound = errors[0]?.row ?? data.length;
      const start = sound === 0 ? 0 : this.parse(text, sound).meta.cursor;
      const end = text.indexOf('\n', start);
      const cells = text.slice(start, end).replaceAll('"', '').split(this.delimiter);
      rows = rows.concat(data.slice(0, sound), [cells]);
      text = text.slice(end + 1);
    }
  }
}

async function delimiterOf(file: Blob, name: string): Promise<string> {
  let start = '';
  for await (const [lines] of wholeLines(file, name, defaultPieceBytes)) {
    start += lines;
    if (start.length > defaultPieceBytes / 2) break;
  }
  const lines = start.split('\n', headRows).filter((line) => line.trim() !== '');
  return declaration.exec(start)?.[1] ?? findDelimiter(lines);
}

/** Counting lines is far quicker than splitting them, so a file that may be over the limit is counted first. */
async function checkLength(file: Blob, name: string, likelyRows: number): Promise<void> {
  if (likelyRows < 0.8 * limits.rows) return;
  let lines = 0;
  for await (const bytes of bytePieces(file, Infinity)) {
    for (let at = 0; at < bytes.length; at++) if (bytes[at] === 10) lines++;
    if (lines > limits.rows + headRows) refuse('limit-rows', { name });
  }
}

/** CSV, TSV, pasted cells, or columns aligned with spaces. The file is streamed, and never held whole. */
export async function openDelimited(
  file: Blob,
  name: string,
  pieceBytes = defaultPieceBytes,
): Promise<Sheet> {
  const delimiter = await delimiterOf(file, name);

  /** Lines that `take` accepts give no rows. */
  async function* batches(take?: (lines: string) => boolean): AsyncGenerator<[readonly Row[], number]> {
    const splitter = new Splitter(delimiter, name);
    let first = true;
    for await (const [lines, read] of wholeLines(file, name, pieceBytes)) {
      const text = first ? lines.replace(declaration, '\n') : lines;
      const rows = splitter.isClear && take?.(text) ? [] : splitter.split(text, false);
      if (rows.some((row) => row.length > limits.columns)) refuse('limit-columns', { name });
      first = false;
      yield [rows, read];
    }
    yield [splitter.split('', true), file.size];
  }

  const head: Row[] = [];
  for await (const [rows] of batches()) {
    head.push(...rows.slice(0, headRows - head.length));
    if (head.length === headRows) break;
  }

  const headBytes = head.reduce((bytes, row) => bytes + row.join().length + 1, 1);
  const likelyRows = Math.ceil((file.size / headBytes) * head.length);
  await checkLength(file, name, likelyRows);

  return {
    name: '',
    format: 'text',
    head,
    delimiter,
    epoch: null,
    likelyRows,
    async scan(visit, checkpoint, visitRegular) {
      let count = 0;
      const regular = new RegularLines(delimiter);
      function take(lines: string): boolean {
        const taken = visitRegular !== undefined && regular.read(lines) && visitRegular(regular, count);
        if (taken) count += regular.count;
        return taken;
      }
      for await (const [rows, read] of batches(take)) {
        if (count + rows.length > limits.rows + headRows) refuse('limit-rows', { name });
        if (rows.length > 0) visit(rows, count);
        count += rows.length;
        await checkpoint(read / file.size);
      }
    },
  };
}
