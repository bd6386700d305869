import { sha256 } from '@noble/hashes/sha2.js';
import { uninterrupted, type Checkpoint } from '../../engine/checkpoint';
import { refuse } from '../../engine/notice';
import { limits } from '../../formats/limits';
import { bytePieces, bytesOf } from '../../formats/sheets/decode';
import type { StudyFile } from '../schema';

// A browser's digest is ten times as fast as a script's, but needs the whole file in memory and a secure origin.
const largestWhole = 128 * 2 ** 20;

async function digestOf(file: Blob, checkpoint: Checkpoint): Promise<Uint8Array> {
  // Node's takes the file piece by piece.
  const native = globalThis.process?.getBuiltinModule?.('node:crypto').createHash('sha256');
  if (!native && file.size <= largestWhole && globalThis.crypto?.subtle)
    return new Uint8Array(await crypto.subtle.digest('SHA-256', await bytesOf(file)));
  const hash = native ?? sha256.create();
  let read = 0;
  for await (const bytes of bytePieces(file, Infinity)) {
    hash.update(bytes);
    await checkpoint((read += bytes.length) / file.size);
  }
  return hash.digest();
}

/** The hashes worked out since their file was last read. */
const justHashed = new Set<string>();

const hashOf = async (file: Blob, checkpoint: Checkpoint) =>
  Array.from(await digestOf(file, checkpoint), (byte) => byte.toString(16).padStart(2, '0')).join('');

/** How a study refers to a file: by its SHA-256, which is also its key in `evaluation.files`. */
export async function sourceOf(
  file: Blob,
  name: string,
  checkpoint: Checkpoint = uninterrupted,
): Promise<StudyFile> {
  if (file.size > limits.fileBytes) refuse('limit-file-size', { name });
  const hash = await hashOf(file, checkpoint);
  justHashed.add(hash);
  return { name, size: file.size, hash };
}

/** Call before reading a file: not every browser notices that it has changed on disk since it was chosen. */
export async function checkUnchanged(file: Blob, { hash }: StudyFile, checkpoint: Checkpoint): Promise<void> {
  if (!justHashed.delete(hash) && (await hashOf(file, () => checkpoint(0))) !== hash) refuse('file-changed');
}
