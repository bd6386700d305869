import { useEffect } from 'react';
import { Answered } from '../controls/Answered';
import { DropZone } from '../controls/DropZone';
import { FileButton } from '../controls/FileButton';
import { Icon } from '../controls/Icon';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { currentStudy, edit, useStudy } from '../state/study';
import { addFiles } from './open-files';
import { usePastedFiles } from './paste';
import { rememberMappings } from './remembered';
import { SourcesEditor } from './SourcesEditor';

/** The open study's files and how they are read; without any, the place to drop them. */
export function FilesAndColumns() {
  const { t } = useWords();
  const sources = useStudy((study) => study.sources);
  const query = useQuery('inspection', undefined, { enabled: sources.files.length > 0 });
  const { value, pending } = query;
  usePastedFiles(addFiles);
  useEffect(() => {
    if (value && !pending) rememberMappings(currentStudy().sources, value);
  }, [value, pending]);

  if (sources.files.length === 0)
    return (
      <DropZone onFiles={addFiles}>
        <Icon name="file" />
        <strong>{t('start.drop')}</strong>
        <span className="muted">{t('start.formats')}</span>
        <FileButton look="primary" multiple onFiles={addFiles}>
          {t('start.choose')}
        </FileButton>
      </DropZone>
    );
  return (
    <Answered query={query}>
      {(inspection) => (
        <SourcesEditor
          sources={sources}
          inspection={inspection}
          onChange={(changed) => edit((study) => (study.sources = changed))}
        />
      )}
    </Answered>
  );
}
