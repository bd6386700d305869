import { Button } from '../controls/Button';
import { DropZone } from '../controls/DropZone';
import { FileButton } from '../controls/FileButton';
import { Icon } from '../controls/Icon';
import { LanguageSelect } from '../frame/LanguageSelect';
import { usePastedFiles } from '../import/paste';
import { RecentStudies } from '../saved/RecentStudies';
import { useWords } from '../state/language';
import { useOpened } from '../state/opened';
import { addressOf } from '../state/view';
import { Samples } from './Samples';

// The engine, the study's schema and the workers load with the first action.
const actions = () => import('./actions');

const openFiles = async (files: File[]) => (await actions()).openFiles(files);

export function StartScreen({ onIntent }: { onIntent(): void }) {
  const { t } = useWords();
  const opened = useOpened();
  usePastedFiles(openFiles);
  return (
    <div className="start">
      <header className="top-bar">
        <span className="brand">qxlab</span>
        <div className="row">
          {opened > 0 && <a href={addressOf('data')}>{t('start.back')}</a>}
          <LanguageSelect />
        </div>
      </header>
      <main onPointerDown={onIntent} onDragEnter={onIntent} onFocus={onIntent} onChange={onIntent}>
        <h1>{t('start.title')}</h1>
        <p className="lead">{t('start.lead')}</p>
        <DropZone onFiles={openFiles}>
          <Icon name="file" />
          <strong>{t('start.drop')}</strong>
          <span className="muted">{t('start.formats')}</span>
          <FileButton look="primary" multiple onFiles={openFiles}>
            {t('start.choose')}
          </FileButton>
        </DropZone>
        <p className="privacy">
          <Icon name="lock" /> {t('start.privacy')}
        </p>
        <RecentStudies />
        <Samples />
        <p className="muted">
          <Button look="link" onClick={async () => (await actions()).startEmpty('data')}>
            {t('start.empty')}
          </Button>
        </p>
      </main>
    </div>
  );
}
