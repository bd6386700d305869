import { notice, refuse, type Notice } from '../../engine/notice';
import { unpack } from '../../formats/packed';
import type { Study } from '../document';
import { sourceOf } from '../sources/entry';
import { savedKey } from './format';
import { neededFiles } from './json';
import { restoreSaved } from './migrate';

const largestMegabytes = 500;

export interface OpenedStudy {
  study: Study;
  /** For `evaluation.files`. */
  files: Map<string, Blob>;
  warnings: Notice[];
}

/** Reads a `.qxlab` file. Damaged records are left out, and the rest of the study still opens. */
export async function openSaved(file: Blob): Promise<OpenedStudy> {
  if (file.size > largestMegabytes * 1e6) refuse('study-too-large', { megabytes: largestMegabytes });
  const saved = restoreSaved(await file.text());
  const files = new Map([[savedKey, new Blob([JSON.stringify({ ...saved, files: [] })])]]);
  const warnings: Notice[] = [];
  for (const { name, hash, size } of neededFiles(saved.study)) {
    const packed = saved.files.find((held) => held.hash === hash);
    if (!packed) continue;
    const source = await unpack(packed.gzipBase64, size);
    if (source && (await sourceOf(source, name)).hash === hash) files.set(hash, source);
    else warnings.push(notice('records-damaged', { name }));
  }
  return { study: saved.study, files, warnings };
}

/** The SHA-256 of a file that is supplied for a study, which must be one of those that it was built from. */
export async function suppliedHash(study: Study, file: Blob, name: string): Promise<string> {
  const { hash } = await sourceOf(file, name);
  return neededFiles(study).some((needed) => needed.hash === hash)
    ? hash
    : refuse('supplied-file-differs', { name });
}
