import { ExportMenu } from '../finishing/ExportMenu';
import { SaveState, StudyMenu } from '../saved/StudyMenu';
import { useWords } from '../state/language';
import { edit, useStudy } from '../state/study';
import { addressOf } from '../state/view';
import { LanguageSelect } from './LanguageSelect';
import { SegmentSelect } from './SegmentSelect';
import { UndoButtons } from './UndoButtons';

export function TopBar() {
  const { t } = useWords();
  const name = useStudy((study) => study.name);
  const simulated = useStudy((study) => study.simulated);
  return (
    <header className="top-bar">
      <a className="brand" href={addressOf('')} title={t('frame.home')}>
        qxlab
      </a>
      <input
        className="study-name"
        aria-label={t('frame.study-name')}
        placeholder={t('frame.study-name')}
        value={name}
        onChange={({ target }) => edit((study) => (study.name = target.value), 'name')}
      />
      {simulated && <span className="badge quiet">{t('frame.simulated')}</span>}
      <SaveState />
      <div className="row">
        <SegmentSelect />
        <UndoButtons />
        <LanguageSelect />
        <StudyMenu />
        <ExportMenu />
      </div>
    </header>
  );
}
