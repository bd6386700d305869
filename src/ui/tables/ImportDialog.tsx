import { useState } from 'react';
import { lastAge } from '../../engine/tables/rates';
import { ageBases } from '../../engine/tables/table';
import { tablePreview } from '../../figures/tables/preview';
import { quantities, units, yearAxes, type Answers, type ReadTable } from '../../formats/tables/draft';
import type { Words } from '../../i18n/words';
import type { StudyFile } from '../../study/schema';
import type { TablePreview } from '../../study/tables/import';
import { Chart } from '../charts/Chart';
import { Answered } from '../controls/Answered';
import { Button } from '../controls/Button';
import { Select } from '../controls/choices';
import { Dialog } from '../controls/Dialog';
import { Callout, Notices } from '../controls/Notices';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import './tables.css';

function summaryOf({ t }: Words, table: ReadTable['table']): string {
  if (table.kind === 'improvement')
    return t('table.summary.improvement', {
      first: table.firstAge,
      last: table.firstAge + table.rates[0].length - 1,
    });
  const ages = { first: table.firstAge, last: lastAge(table) };
  if (table.kind === 'period') return t('table.summary.period', ages);
  if (table.kind === 'select') return t('table.summary.select', { ...ages, years: table.select[0].length });
  return t('table.summary.generational', {
    ...ages,
    from: table.firstGeneration,
    to: table.firstGeneration + table.q.length - 1,
  });
}

interface QuestionsProps {
  preview: TablePreview;
  answers: Answers;
  onAnswer(answers: Answers): void;
}

function Questions({ preview: { read, years }, answers, onAnswer }: QuestionsProps) {
  const { t, number } = useWords();
  const shown = read.ok ? read.value.taken : answers;
  const question = <Key extends keyof Answers>(
    key: Key,
    values: readonly Answers[Key][],
    name: (value: Answers[Key]) => string,
  ) => (
    <Select
      label={t(`table.question.${key}`)}
      options={values.map((value) => ({ value, label: name(value) }))}
      value={shown[key]}
      onChange={(value) => onAnswer({ ...answers, ...(key === 'axis' && { year: undefined }), [key]: value })}
    />
  );
  const isScale = shown.quantity === 'improvement';
  return (
    <div className="table-questions">
      {question('quantity', quantities, (quantity) => t(`table.quantity.${quantity}`))}
      {shown.quantity !== 'l' && question('unit', units, (unit) => t('table.per', { unit: number(unit) }))}
      {years.length > 0 && !isScale && question('axis', yearAxes, (axis) => t(`table.axis.${axis}`))}
      {shown.axis === 'year' &&
        !isScale &&
        question('year', ['all', ...years.toReversed()], (year) =>
          year === 'all' ? t('table.all-years') : String(year),
        )}
      {!isScale && question('basis', ageBases, (basis) => t(`table.basis.${basis}`))}
    </div>
  );
}

interface ImportDialogProps {
  file: File;
  wanted: 'table' | 'scale';
  onRead(read: ReadTable, file: StudyFile): void;
  onClose(): void;
}

/** Shows what was read from a file, and lets the user choose among its tables and correct each assumption. */
export function ImportDialog({ file, wanted, onRead, onClose }: ImportDialogProps) {
  const words = useWords();
  const { t } = words;
  const [{ position, answers }, setRequest] = useState<{ position: number | null; answers: Answers }>({
    position: null,
    answers: {},
  });
  const query = useQuery('tablePreview', { blob: file, name: file.name, position, answers });
  const preview = query.value;
  const read = preview?.read.ok ? preview.read.value : undefined;
  const suits = read !== undefined && (read.table.kind === 'improvement') === (wanted === 'scale');
  const actions = (
    <>
      <Button onClick={onClose}>{t('common.cancel')}</Button>
      <Button
        look="primary"
        disabled={!suits || query.pending}
        onClick={() => preview && read && onRead(read, preview.file)}
      >
        {t(`table.use-${wanted}`)}
      </Button>
    </>
  );
  return (
    <Dialog title={t('table.import-title', { name: file.name })} onClose={onClose} actions={actions}>
      <Answered query={query}>
        {(shown) => (
          <div className="stack">
            {shown.labels.length > 1 && (
              <Select
                label={t('table.among', { found: shown.labels.length })}
                options={shown.labels.map((label, value) => ({ value, label: label || file.name }))}
                value={position ?? shown.position}
                onChange={(chosen) => setRequest({ position: chosen, answers: {} })}
              />
            )}
            <Questions
              preview={shown}
              answers={answers}
              onAnswer={(given) => setRequest({ position, answers: given })}
            />
            {!shown.read.ok && <Notices tone="failure" notices={[shown.read.failure]} />}
            {read && (
              <>
                <strong>{summaryOf(words, read.table)}</strong>
                <Chart label={t('table.preview')} figure={tablePreview(words, read.table)} height={210} />
                {!suits && (
                  <Callout tone="failure">
                    {t(wanted === 'scale' ? 'table.not-a-scale' : 'notice.table-is-a-scale', {
                      name: file.name,
                    })}
                  </Callout>
                )}
                <Notices notices={read.assumptions} />
              </>
            )}
          </div>
        )}
      </Answered>
    </Dialog>
  );
}
