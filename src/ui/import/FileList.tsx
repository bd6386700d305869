import type { Inspection } from '../../study/sources/inspection';
import type { Sources } from '../../study/sources/section';
import { Button } from '../controls/Button';
import { Card } from '../controls/Card';
import { FileButton } from '../controls/FileButton';
import { Verdict } from '../controls/panel';
import { useWords } from '../state/language';
import { addFiles } from './open-files';

interface FileListProps {
  sources: Sources;
  inspection: Inspection;
  viewed: number;
  onView(index: number): void;
  onChange(sources: Sources): void;
}

export function FileList({ sources, inspection, viewed, onView, onChange }: FileListProps) {
  const { t } = useWords();
  const several = sources.files.length > 1;
  return (
    <div
      onDrop={(event) => {
        event.preventDefault();
        if (event.dataTransfer.files.length > 0) void addFiles([...event.dataTransfer.files]);
      }}
    >
      <Card
        title={t('import.files')}
        actions={
          <FileButton multiple onFiles={addFiles}>
            {t('import.add')}
          </FileButton>
        }
      >
        <ul className="file-list">
          {sources.files.map(({ name, hash }, index) => {
            const file = inspection.files.at(index);
            const isRead = file && !file.failure && file.questions.length === 0;
            return (
              <li key={hash} data-marked={(several && index === viewed) || undefined}>
                {several ? (
                  <Button look="link" aria-current={index === viewed} onClick={() => onView(index)}>
                    {name}
                  </Button>
                ) : (
                  <strong>{name}</strong>
                )}
                <span className="muted">
                  {file?.table &&
                    t(
                      file.table.unnamed?.holds
                        ? `import.holds.${file.table.unnamed.holds}`
                        : `import.layout.${file.table.layout}`,
                    )}
                </span>
                <Verdict tone={isRead ? 'good' : 'neutral'}>
                  {isRead ? t('table.rows', { count: file.rows ?? 0 }) : t('import.waiting')}
                </Verdict>
                <Button
                  icon="close"
                  aria-label={t('import.remove', { name })}
                  onClick={() => onChange({ ...sources, files: sources.files.toSpliced(index, 1) })}
                />
              </li>
            );
          })}
        </ul>
      </Card>
    </div>
  );
}
