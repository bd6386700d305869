import type { TableFormat } from '../../report/table-files';
import { holdsOnlyATable } from '../../study/tables/section';
import { MenuButton, type MenuAction } from '../controls/MenuButton';
import { useProjectionExports } from '../projection/export-actions';
import { perform } from '../state/activity';
import { useWords } from '../state/language';
import { useStudy } from '../state/study';

const exports = () => import('./exports');

export function ExportMenu() {
  const { t, language } = useWords();
  const projects = useStudy((study) => study.projection.data !== null);
  const lone = useStudy(holdsOnlyATable) && !projects;
  const ready = useStudy((study) => study.graduation.candidates.length > 0) || lone;
  const projected = useProjectionExports();
  const split = useStudy((study) => study.experience.split !== null);
  const formats: TableFormat[] =
    language === 'fr' ? ['csv-fr', 'csv-en', 'xtbml'] : ['csv-en', 'csv-fr', 'xtbml'];
  const run = (name: 'exportTable' | 'exportEveryTable', format: TableFormat) => () =>
    void perform(t('export.working'), async (watch) => (await exports())[name](format, watch));
  const [shown, every] = split ? [t('export.shown'), t('export.every')] : [];
  const actions: MenuAction[] = [
    ...formats.map((format) => ({
      group: shown,
      label: t(`export.${format}`),
      detail: t(`export.${format}.detail`),
      run: run('exportTable', format),
    })),
    {
      group: every,
      label: t('export.workbook'),
      detail: t('export.workbook.detail'),
      run: () => void perform(t('export.working'), async (watch) => (await exports()).exportWorkbook(watch)),
    },
    ...(split ? formats : []).map((format) => ({
      group: every,
      label: t('export.zipped', { format: `export.${format}` }),
      run: run('exportEveryTable', format),
    })),
  ];
  return (
    <MenuButton look="primary" actions={ready ? actions : projected} disabled={!ready && !projects}>
      {t('export.menu')}
    </MenuButton>
  );
}
