import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { edit, useStudy } from '../state/study';
import { TablePicker } from '../tables/TablePicker';

/** One reference serves every candidate, the charts and the extension of the table. */
export function ReferenceField({ hasDefault }: { hasDefault: boolean }) {
  const { t } = useWords();
  const reference = useStudy((study) => study.graduation.reference);
  const byDuration = useStudy((study) => study.experience.scale === 'duration');
  const segments = useQuery('segmentLevels').value ?? [];
  return (
    <TablePicker
      label={t('graduation.reference')}
      nullLabel={t(hasDefault ? 'graduation.default-reference' : 'common.none-feminine')}
      byDuration={byDuration}
      value={reference}
      derived={segments.map((segment) => ({ kind: 'segment', segment }))}
      onChange={(choice) => edit((study) => (study.graduation.reference = choice), 'reference')}
    />
  );
}
