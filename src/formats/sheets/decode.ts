import { refuse } from '../../engine/notice';
import { limits } from '../limits';

const readBytes = 2 ** 20;
const [lineFeed, carriageReturn] = [10, 13];

/** From a byte-order mark, or from the zero byte that UTF-16 puts beside each ASCII character. */
export function wideEncoding(start: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  const sample = start.subarray(0, 512);
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > sample.length / 3 && zeros[0] === 0) return 'utf-16le';
  return zeros[0] > sample.length / 3 && zeros[1] === 0 ? 'utf-16be' : null;
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const macRomanEAcute = 0x8e;
const windowsEAcute = 0xe9;

function hasUtf8Accent(bytes: Uint8Array): boolean {
  for (let at = bytes.indexOf(0xc3); at >= 0; at = bytes.indexOf(0xc3, at + 1))
    if (bytes[at + 1] >> 6 === 2) return true;
  return false;
}

function decodeNarrow(bytes: Uint8Array): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    // One stray byte, or a line pasted from elsewhere, must not garble the UTF-8 of the other lines.
    const half = bytes.length >> 1;
    const middle =
      bytes.subarray(0, -1).indexOf(lineFeed, half) + 1 || bytes.subarray(0, half).lastIndexOf(lineFeed) + 1;
    if (middle > 0 && hasUtf8Accent(bytes))
      return decodeNarrow(bytes.subarray(0, middle)) + decodeNarrow(bytes.subarray(middle));
    const mac = bytes.includes(macRomanEAcute) && !bytes.includes(windowsEAcute);
    // Without `stream`, Node 20 decodes Windows-1252 as Latin-1 and loses ’, œ and €.
    return new TextDecoder(mac ? 'macintosh' : 'windows-1252').decode(bytes, { stream: true });
  }
}

/** A file that can also fill a buffer from an offset, and throws if it is no longer as it was. */
export interface DirectFile extends Blob {
  readInto(buffer: Uint8Array, offset: number): void;
}

function* directReads(file: DirectFile): Generator<Uint8Array> {
  const buffer = new Uint8Array(Math.min(readBytes, file.size));
  for (let offset = 0; offset < file.size; offset += readBytes) {
    const bytes = buffer.subarray(0, file.size - offset);
    try {
      file.readInto(bytes, offset);
    } catch {
      refuse('file-changed');
    }
    yield bytes;
  }
}

async function* blobReads(file: Blob): AsyncGenerator<Uint8Array> {
  const from = (offset: number) => bytesOf(file.slice(offset, offset + readBytes));
  let next = from(0);
  for (let offset = readBytes; offset < file.size; offset += readBytes) {
    const bytes = await next;
    // Read while these are worked on. A failure only matters if the caller gets that far.
    next = from(offset);
    next.catch(() => {});
    yield bytes;
  }
  yield await next;
}

/** A piece may be overwritten by the next. */
export async function* bytePieces(file: Blob | DirectFile, pieceBytes: number): AsyncGenerator<Uint8Array> {
  for await (const bytes of 'readInto' in file ? directReads(file) : blobReads(file))
    for (let start = 0; start < bytes.length; start += pieceBytes)
      yield bytes.subarray(start, start + pieceBytes);
}

/** A file that was moved or changed since it was chosen can no longer be read. */
export async function bytesOf(file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await file.arrayBuffer().catch(() => refuse('file-changed')));
}

/** Where the last whole character ends: after an ASCII byte, which no other character contains. */
function wholeCharacters(bytes: Uint8Array): number {
  const lineEnd = bytes.findLastIndex((byte) => byte === lineFeed || byte === carriageReturn);
  return (
    1 +
    (lineEnd >= 0 || bytes.length <= limits.lineBytes ? lineEnd : bytes.findLastIndex((byte) => byte < 128))
  );
}

/**
 * The file's text, piece by piece, with the bytes read so far. Each piece is UTF-8 if it can be, and else
 * Windows-1252, because the first accent of a file may come after a million lines.
 */
export async function* textPieces(file: Blob, pieceBytes: number): AsyncGenerator<[string, number]> {
  const wide = wideEncoding(await bytesOf(file.slice(0, 512)));
  const wideDecoder = wide && new TextDecoder(wide);
  // What is held back from one piece stays at the start of the buffer, and the next piece follows it.
  let buffer = new Uint8Array();
  let held = 0;
  let read = 0;
  for await (const piece of bytePieces(file, pieceBytes)) {
    read += piece.length;
    if (wideDecoder) {
      yield [wideDecoder.decode(piece, { stream: true }), read];
      continue;
    }
    if (held + piece.length > buffer.length) {
      const kept = buffer.subarray(0, held);
      (buffer = new Uint8Array(2 * (held + piece.length))).set(kept);
    }
    buffer.set(piece, held);
    const bytes = buffer.subarray(0, held + piece.length);
    const end = wholeCharacters(bytes) || (bytes.length > limits.lineBytes ? bytes.length : 0);
    yield [decodeNarrow(bytes.subarray(0, end)), read];
    buffer.copyWithin(0, end, bytes.length);
    held = bytes.length - end;
  }
  yield [decodeNarrow(buffer.subarray(0, held)), read];
}

/** The whole text of a small file such as XML, in whichever encoding it was saved. */
export async function readText(file: Blob, name: string): Promise<string> {
  if (file.size > limits.documentBytes) refuse('limit-document-size', { name });
  let text = '';
  for await (const [piece] of textPieces(file, readBytes)) text += piece;
  return text;
}
