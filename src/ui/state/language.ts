import { create } from 'zustand';
import { languages, type Language } from '../../i18n/wording';
import { wordsFor, type Words } from '../../i18n/words';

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

/** What the open study measures. It is copied here so that the first screen need not load the study's schema. */
export const useSubject = create<{ subject: Parameters<typeof wordsFor>[1] }>(() => ({ subject: undefined }));

export function useWords(): Words {
  const language = useLanguage();
  return useSubject(({ subject }) => wordsFor(language, subject));
}

/** For event handlers. Components use `useWords`. */
export const currentWords = (): Words => wordsFor(useLanguage.getState(), useSubject.getState().subject);
