import { lazy, Suspense, useEffect } from 'react';
import { Guard } from './frame/Guard';
import { Messages } from './frame/Messages';
import { useDraft } from './import/draft';
import { StartScreen } from './start/StartScreen';
import { useWords } from './state/language';
import { useOpened } from './state/opened';
import { useView } from './state/view';

const ImportDialog = lazy(() => import('./import/ImportDialog'));
const Workbench = lazy(() => import('./frame/Workbench'));

export function App() {
  const { language } = useWords();
  const opened = useOpened();
  const atStart = useView((view) => view.step === '');
  const draft = useDraft((state) => state.draft);
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);
  return (
    <Guard>
      <Suspense>{opened === 0 || atStart ? <StartScreen /> : <Workbench key={opened} />}</Suspense>
      <Suspense>{draft && <ImportDialog draft={draft} />}</Suspense>
      <Messages />
    </Guard>
  );
}
