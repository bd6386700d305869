import { create } from 'zustand';
import { languages, type Language } from '../../i18n/wording';
import { wordsFor, type Words } from '../../i18n/words';
import { currentStudy, useStudy } from './study';

const storageKey = 'qxlab-language';

function preferredLanguage(): Language {
  let wishes = navigator.languages;
  try {
    wishes = [localStorage.getItem(storageKey) ?? '', ...wishes];
  } catch {
    // Storage is switched off: the browser's language stands.
  }
  return wishes.flatMap((wish) => languages.filter((language) => wish.startsWith(language)))[0] ?? 'en';
}

const useLanguage = create<Language>(preferredLanguage);

export function setLanguage(language: Language): void {
  useLanguage.setState(language, true);
  try {
    localStorage.setItem(storageKey, language);
  } catch {
    // The choice then lasts for this visit only.
  }
}

export function useWords(): Words {
  const language = useLanguage();
  return useStudy((study) => wordsFor(language, study.experience));
}

/** For event handlers. Components use `useWords`. */
export const currentWords = (): Words => wordsFor(useLanguage.getState(), currentStudy().experience);
