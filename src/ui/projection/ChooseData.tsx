import { DropZone } from '../controls/DropZone';
import { FileButton } from '../controls/FileButton';
import { Icon } from '../controls/Icon';
import { openPopulationFiles } from '../import/open-files';
import { useWords } from '../state/language';
import { useStudy } from '../state/study';
import { changeData } from './section';

export function ChooseData() {
  const { t } = useWords();
  const hasPortfolio = useStudy((study) => study.sources.files.length > 0);
  return (
    <div className="projection-start">
      <h2>{t('projection.start.title')}</h2>
      <DropZone onFiles={openPopulationFiles}>
        <Icon name="file" />
        <strong>{t('projection.start.drop')}</strong>
        <span className="muted">{t('projection.start.formats')}</span>
        <FileButton look="primary" multiple onFiles={openPopulationFiles}>
          {t('projection.source.choose')}
        </FileButton>
      </DropZone>
      <div className="choices">
        {(hasPortfolio ? (['sample', 'portfolio'] as const) : (['sample'] as const)).map((data) => (
          <button key={data} type="button" onClick={() => changeData({ data })}>
            <strong>{t(`projection.source.${data}`)}</strong>
            <span className="muted">{t(`projection.source.${data}.detail`)}</span>
          </button>
        ))}
      </div>
    </div>
  );
}
