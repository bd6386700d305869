import type { Words } from '../../i18n/words';
import type { StudyFile } from '../../study/schema';
import { facts, type Draft } from '../document';

/** Each file with its size and fingerprint. */
export function fileFacts({ t }: Words, files: readonly StudyFile[]): Draft {
  return facts(files.map(({ name, size, hash }) => [name, `${t('dossier.file-size', { size })}\n${hash}`]));
}
