import { useEffect } from 'react';
import { onDemand } from './controls/on-demand';
import { Guard } from './frame/Guard';
import { Messages } from './frame/Messages';
import { useDraft } from './import/draft';
import { StartScreen } from './start/StartScreen';
import { useWords } from './state/language';
import { useOpened } from './state/opened';
import { useView } from './state/view';

const ImportDialog = onDemand(() => import('./import/ImportDialog'));
const Workbench = onDemand(() => import('./frame/Workbench'));

/** While the user picks a file or a sample, the code that will open it can load. */
function prepare(): void {
  import('../workers/study-client').then(
    ({ startSpareWorker }) => startSpareWorker(),
    () => {},
  );
  import('./start/actions').then(Workbench.preload, () => {});
}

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
      {opened === 0 || atStart ? <StartScreen onIntent={prepare} /> : <Workbench key={opened} />}
      {draft && <ImportDialog draft={draft} />}
      <Messages />
    </Guard>
  );
}
