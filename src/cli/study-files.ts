import { rename, rm, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Notice } from '../engine/notice';
import { today } from '../i18n/numbers';
import { batchEvaluation, type Evaluation } from '../study/evaluation';
import { openSaved, suppliedHash } from '../study/saved/open';
import { disclosureWarningsOf, savedFileOf } from '../study/saved/save';
import { misuse, openFile, refuseFile, type Call, type Flags } from './command';

export const saveFlags: Flags = { save: 'STUDY', 'without-records': null };

/** Through a file beside it, so that a full disk leaves an earlier file of that name whole. */
export async function writeWhole(path: string, content: Uint8Array | string): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    await writeFile(partial, content);
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {});
    refuseFile('file-unwritable', path, error);
  }
}

export async function saveIfAsked(call: Call, evaluation: Evaluation): Promise<Notice[]> {
  const records = !call.has('without-records');
  const path = records ? call.text('save') : call.required('save');
  if (path === undefined) return [];
  if (call.operands.includes(path)) misuse('save-over-input', { path });
  const study = { ...evaluation.study, name: evaluation.study.name || basename(path, '.qxlab') };
  const file = await savedFileOf({ ...evaluation, study }, { records, savedOn: today() });
  await writeWhole(path, new Uint8Array(await file.arrayBuffer()));
  return records ? [] : disclosureWarningsOf(evaluation);
}

/** The first operand is the study; any others are source files that it was saved without. */
export async function studyFrom({
  operands: [path, ...supplied],
}: Call): Promise<{ evaluation: Evaluation; warnings: Notice[] }> {
  const { study, files, warnings } = await openSaved(await openFile(path));
  for (const source of supplied) {
    const file = await openFile(source);
    files.set(await suppliedHash(study, file, basename(source)), file);
  }
  return { evaluation: batchEvaluation(study, files), warnings };
}
