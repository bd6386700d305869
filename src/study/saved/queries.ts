import type { Evaluation } from '../evaluation';
import { openSaved, suppliedHash } from './open';
import { disclosureWarningsOf, savedFileOf } from './save';
import { verificationOf } from './verify';

export const savedQueries = {
  disclosureWarnings: disclosureWarningsOf,
  openSaved: (_: Evaluation, file: Blob) => openSaved(file),
  savedFile: savedFileOf,
  suppliedHash: ({ study }: Evaluation, file: File) => suppliedHash(study, file, file.name),
  verification: verificationOf,
};
