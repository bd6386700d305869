import { useState } from 'react';
import { causes, sexes } from '../../engine/experience/dataset';
import type { Inspection } from '../../study/sources/inspection';
import type { Source, Sources } from '../../study/sources/section';
import { Card } from '../controls/Card';
import { useWords } from '../state/language';
import { FileList } from './FileList';
import { MappingForm } from './MappingForm';
import { Meanings } from './Meanings';
import { Preview } from './Preview';
import { Questions } from './Questions';
import { ReadingOptions } from './ReadingOptions';
import './import.css';

interface SourcesEditorProps {
  sources: Sources;
  inspection: Inspection;
  onChange(sources: Sources): void;
}

const except = <Item extends { value: string }>(items: Item[], value: string) =>
  items.filter((item) => item.value !== value);

export function SourcesEditor({ sources, inspection, onChange }: SourcesEditorProps) {
  const words = useWords();
  const { t } = words;
  const troubled = inspection.files.findIndex(({ failure, questions }) => failure || questions.length > 0);
  const [viewed, setViewed] = useState(troubled < 0 ? sources.files.length - 1 : troubled);
  const index = Math.min(viewed, sources.files.length - 1);
  const source = sources.files[index];
  // The inspection lags for a moment behind a file that was just added or removed.
  const file = inspection.files.length === sources.files.length ? inspection.files[index] : undefined;
  const correctAt = (at: number, change: Partial<Source>) =>
    onChange({ ...sources, files: sources.files.with(at, { ...sources.files[at], ...change }) });
  const correct = (change: Partial<Source>) => correctAt(index, change);

  const statuses = inspection.statuses.length > 0 && (
    <Meanings
      title={t('import.statuses')}
      levels={inspection.statuses}
      options={causes.map((cause) => ({ value: cause, label: t(`import.cause.${cause}`) }))}
      onChange={(value, cause) =>
        onChange({ ...sources, statuses: [...except(sources.statuses, value), { value, cause }] })
      }
    />
  );
  const sexCodes = file && file.sexes.length > 0 && (
    <Meanings
      title={t('import.sexes')}
      levels={file.sexes}
      options={sexes.map((sex) => ({ value: sex, label: t(`import.sex.${sex}`) }))}
      onChange={(value, sex) => correct({ sexes: [...except(source.sexes ?? [], value), { value, sex }] })}
    />
  );
  const meanings = (statuses || sexCodes) && (
    <div className="columns" key="meanings">
      {statuses}
      {sexCodes}
    </div>
  );
  // Statuses that had to be classed stay in view, and do not jump away at the last answer.
  const [meaningsFirst, setMeaningsFirst] = useState(false);
  if (!meaningsFirst && inspection.obstacles[0]?.code === 'statuses-unknown') setMeaningsFirst(true);

  return (
    <>
      <Questions inspection={inspection} onAnswer={correctAt} />
      <FileList
        sources={sources}
        inspection={inspection}
        viewed={index}
        onView={setViewed}
        onChange={onChange}
      />
      {meaningsFirst && meanings}
      {file?.table && (
        <Card title={t('import.columns-of', { name: source.name })}>
          <div className="mapping">
            <div className="stack">
              <MappingForm source={source} file={file} table={file.table} onChange={correct} />
              <ReadingOptions source={source} table={file.table} onChange={correct} />
            </div>
            <Preview table={file.table} />
          </div>
        </Card>
      )}
      {!meaningsFirst && meanings}
      {inspection.assumptions.length > 0 && (
        <Card title={t('import.assumptions')}>
          <ul className="assumptions">
            {inspection.assumptions.map((assumption, place) => (
              <li key={place}>{words.notice(assumption)}</li>
            ))}
          </ul>
        </Card>
      )}
    </>
  );
}
