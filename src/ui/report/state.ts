import { create } from 'zustand';
import type { Language } from '../../i18n/wording';
import { wordsFor, type Words } from '../../i18n/words';
import { useWords } from '../state/language';

/** `language` is null while the dossier follows the page's. */
export const useReportView = create<{ language: Language | null; presenting: boolean }>(() => ({
  language: null,
  presenting: false,
}));

export function useReportWords(): Words {
  const { language } = useWords();
  return wordsFor(useReportView((view) => view.language) ?? language);
}

/** Call it from a click: only then may the page take the whole screen. */
export function startPresenting(): void {
  useReportView.setState({ presenting: true });
  // Refused or absent, the presentation still fills the window.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function stopPresenting(): void {
  useReportView.setState({ presenting: false });
  if (document.fullscreenElement) void document.exitFullscreen();
}
