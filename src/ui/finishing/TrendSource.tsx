import { useWords } from '../state/language';
import { edit, useStudy } from '../state/study';
import { ImportButton } from '../tables/ImportButton';
import { TablePicker } from '../tables/TablePicker';

/** The table or the scale that a trend follows. */
export function TrendSource({ method }: { method: string }) {
  const { t } = useWords();
  const { table, scale } = useStudy((study) => study.finishing.trend);
  if (method === 'table')
    return (
      <TablePicker
        label={t('finishing.trend.table')}
        nullLabel={t('finishing.trend.reference')}
        value={table}
        onChange={(choice) => edit((study) => (study.finishing.trend.table = choice), 'trend.table')}
      />
    );
  if (method !== 'scale') return null;
  return (
    <>
      {scale && <p>{scale.name}</p>}
      <ImportButton
        wanted="scale"
        onRead={({ table: read }) => {
          if (read.kind === 'improvement') edit((study) => (study.finishing.trend.scale = read));
        }}
      />
    </>
  );
}
