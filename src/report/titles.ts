import { levelName } from '../figures/names';
import type { Words } from '../i18n/words';
import type { Study } from '../study/document';

export function segmentTitle(words: Words, study: Study, segment: string | null): string {
  return segment === null ? words.t('export.all-lives') : levelName(words, study.experience.split, segment);
}

/** What an exported table or file is called. It says so when the data is simulated. */
export function exportTitle(words: Words, study: Study, segment?: string | null): string {
  const parts = [study.name.trim() || words.t('export.untitled')];
  if (segment !== undefined && study.experience.split !== null)
    parts.push(segmentTitle(words, study, segment));
  const title = parts.join(' - ');
  return study.simulated ? words.t('export.simulated-title', { title }) : title;
}
