import type { ReactNode } from 'react';
import { Empty } from '../controls/Card';
import { useWords } from '../state/language';
import { useStudy } from '../state/study';
import { addressOf } from '../state/view';
import { StepLayout } from './StepLayout';

export function LinkToData() {
  return <a href={addressOf('data')}>{useWords().t('frame.go-to-data')}</a>;
}

/** Stands in for a step until the study has experience data. */
export function NeedsData({ children }: { children: ReactNode }) {
  const { t } = useWords();
  if (useStudy((study) => study.sources.files.length > 0)) return children;
  return (
    <StepLayout>
      <Empty title={t('frame.no-data')} text={t('frame.no-data-text')}>
        <LinkToData />
      </Empty>
    </StepLayout>
  );
}
