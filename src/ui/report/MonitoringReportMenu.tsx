import { MenuButton } from '../controls/MenuButton';
import { perform } from '../state/activity';
import { useWords } from '../state/language';

export function MonitoringReportMenu() {
  const words = useWords();
  const { t } = words;
  const actions = (['html', 'word'] as const).map((form) => ({
    label: t(`report.${form}`),
    run: () =>
      void perform(t('export.working'), async (watch) =>
        (await import('./exports')).exportMonitoring(form, words, watch),
      ),
  }));
  return (
    <MenuButton look="primary" actions={actions}>
      {t('dossier.monitoring.kind')}
    </MenuButton>
  );
}
