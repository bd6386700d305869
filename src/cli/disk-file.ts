import { closeSync, fstatSync, openAsBlob, openSync, readSync, statSync } from 'node:fs';
import type { DirectFile } from '../formats/sheets/decode';

/** Node reads a Blob into new memory, twice over, at twenty times the cost of filling one buffer again and again. */
export async function diskFile(path: string): Promise<DirectFile> {
  const opened = statSync(path);
  function readInto(buffer: Uint8Array, offset: number): void {
    const descriptor = openSync(path, 'r');
    try {
      const read = readSync(descriptor, buffer, 0, buffer.length, offset);
      const { size, mtimeMs } = fstatSync(descriptor);
      if (read < buffer.length || size !== opened.size || mtimeMs !== opened.mtimeMs)
        throw new Error(`${path} has changed`);
    } finally {
      closeSync(descriptor);
    }
  }
  return Object.assign(await openAsBlob(path), { readInto });
}
