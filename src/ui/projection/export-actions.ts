import type { TableFormat } from '../../report/table-files';
import type { MenuAction } from '../controls/MenuButton';
import { perform } from '../state/activity';
import { useWords } from '../state/language';

const formats: (TableFormat | 'workbook')[] = ['csv-en', 'csv-fr', 'workbook', 'xtbml'];

export function useProjectionExports(): MenuAction[] {
  const { t } = useWords();
  return formats.map((format) => ({
    label: t(`export.${format}`),
    run: () =>
      void perform(t('export.working'), async (watch) =>
        (await import('./exports')).exportProjectedTable(format, watch),
      ),
  }));
}
