import { CFB, read, SSF, type CellObject, type WorkSheet } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync } from 'fflate';
import { isoDate, type Day } from '../../engine/calendar';
import { attempt, refuse, valueOf } from '../../engine/notice';
import { dayOfSerial, lastSerial } from '../cells/date';
import { limits } from '../limits';
import { nestsTooDeep } from '../xml-nesting';
import { bytesOf, readText } from './decode';
import { headRows, type Cell, type Epoch, type Row, type Sheet } from './sheet';

const batchRows = 4096;

/** Reads the archive's directory only: nothing is unpacked. */
function checkArchive(bytes: Uint8Array, name: string): void {
  let unpacked = 0;
  let isWorkbook = false;
  unzipSync(bytes, {
    filter(entry) {
      unpacked += entry.originalSize;
      isWorkbook ||= /^(xl[/\\]|content\.xml$)/i.test(entry.name);
      return false;
    },
  });
  if (unpacked > limits.unpackedBytes) refuse('limit-unpacked', { name });
  if (!isWorkbook) refuse('file-archive', { name });
}

/** Checks the XML parts, and answers whether cells hold dates as ISO text, as Strict workbooks do. */
function checkParts(bytes: Uint8Array, name: string): boolean {
  const parts = Object.values(unzipSync(bytes, { filter: (entry) => /\.xml$/i.test(entry.name) }));
  if (parts.some(nestsTooDeep)) refuse('limit-nesting', { name });
  return parts.some((part) => /<(\w+:)?c [^<>]*\bt="d"/.test(strFromU8(part.subarray(0, 2 ** 18), true)));
}

const [beginRecord, endRecord, lastRecordType, longestRecord] = [0x0809, 0x000a, 0x10ff, 8228];

/** An `.xls` is a chain of records. Once out of step, SheetJS drops cells in silence or never returns. */
function checkRecords(bytes: Uint8Array, name: string): void {
  const container = CFB.read(bytes, { type: 'array' });
  const stream = CFB.find(container, 'Workbook') ?? CFB.find(container, 'Book');
  if (!stream) return;
  const view = new DataView(Uint8Array.from(stream.content).buffer);
  let depth = 0;
  for (let at = 0; depth > 0 || at + 4 <= view.byteLength;) {
    const [type, length] = [view.getUint16(at, true), view.getUint16(at + 2, true)];
    if (depth === 0 && type !== beginRecord) return;
    if (type > lastRecordType || length > longestRecord) refuse('file-damaged', { name });
    depth += Number(type === beginRecord) - Number(type === endRecord);
    at += 4 + length;
  }
}

// "mm:ss" and "[h]:mm" are formats of time alone.
const showsDate = (format: string): boolean =>
  SSF.is_date(format) && /[dy]|mmm/i.test(format.replace(/\[[^\]]*\]|"[^"]*"/g, ''));

/** SheetJS turns an ISO date into a serial that is one too low before March 1900, unless Excel's own is too. */
function dayOfIsoSerial(serial: number, epoch: Epoch): Day {
  return dayOfSerial(serial, epoch) + (serial < (epoch === 1904 ? -1402 : 1) ? 1 : 0);
}

function rowsOf(sheet: WorkSheet, epoch: Epoch, isoDates: boolean): Row[] {
  const dateFormats = new Map<string, boolean>();
  function cellOf(cell: CellObject | undefined): Cell {
    if (cell?.v === undefined || cell.t === 'z') return '';
    if (cell.t === 'e') return '#ERROR';
    if (typeof cell.v !== 'number') return String(cell.v);
    const format = String(cell.z ?? '');
    if (!dateFormats.has(format)) dateFormats.set(format, showsDate(format));
    const isDate = dateFormats.get(format) && cell.v !== 0 && Math.abs(cell.v) < lastSerial + 1;
    return isDate ? isoDate((isoDates ? dayOfIsoSerial : dayOfSerial)(cell.v, epoch)) : cell.v;
  }
  const rows: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
  return Array.from(rows, (row) => Array.from(row ?? [], cellOf));
}

function lazySheet(name: string, epoch: Epoch, load: () => Row[]): Sheet {
  let loaded: Row[] | undefined;
  const rows = () => (loaded ??= load());
  return {
    name,
    format: 'workbook',
    delimiter: null,
    epoch,
    get head() {
      return rows().slice(0, headRows);
    },
    async scan(visit, checkpoint) {
      for (let first = 0; first < rows().length; first += batchRows) {
        visit(rows().slice(first, first + batchRows), first);
        await checkpoint(first / rows().length);
      }
    },
  };
}

/** `.xlsx`, `.xls`, `.ods`, or with `markup` the HTML and XML that some systems export as `.xls`. */
export async function openWorkbook(file: Blob, name: string, markup: boolean): Promise<Sheet[]> {
  if (file.size > limits.documentBytes) refuse('limit-document-size', { name });
  const content = markup ? await readText(file, name) : await bytesOf(file);
  let isoDates = false;
  let outcome;
  try {
    outcome = attempt(() => {
      if (typeof content === 'string') {
        // HTML need not close its tags, so only XML has a depth.
        if (/^\s*<\?xml/.test(content) && nestsTooDeep(strToU8(content))) refuse('limit-nesting', { name });
      } else if (content[0] === 'P'.charCodeAt(0)) {
        checkArchive(content, name);
        isoDates = checkParts(content, name);
      } else checkRecords(content, name);
      // Serials are read here, because `cellDates` shifts them by the time zone.
      const options = {
        dense: true,
        raw: true,
        cellNF: true,
        cellText: false,
        cellHTML: false,
        cellFormula: false,
      };
      return read(content, { ...options, type: markup ? 'string' : 'array' });
    });
  } catch (error) {
    if (/password|encrypt/i.test(String(error))) refuse('file-protected', { name });
    refuse('file-damaged', { name });
  }
  const { Workbook, SheetNames, Sheets } = valueOf(outcome);
  const epoch = Workbook?.WBProps?.date1904 ? 1904 : 1900;
  const readable = SheetNames.filter((sheet) => Sheets[sheet] !== undefined);
  if (readable.length === 0) refuse('file-damaged', { name });
  return readable.map((sheet) => lazySheet(sheet, epoch, () => rowsOf(Sheets[sheet], epoch, isoDates)));
}
