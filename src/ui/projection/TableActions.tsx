import type { Study } from '../../study/document';
import { MenuButton } from '../controls/MenuButton';
import { useWords } from '../state/language';
import { edit, useStudy } from '../state/study';
import { goTo } from '../state/view';
import { useProjectionExports } from './export-actions';
import { useProjection } from './section';

export function TableActions() {
  const { t } = useWords();
  const { positioned } = useProjection();
  const hasPortfolio = useStudy((study) => study.sources.files.length > 0);
  const choice = { kind: 'projection', positioned } as const;
  const putTo = (step: string, change: (study: Study) => void) => () => {
    edit(change);
    goTo(step);
  };
  const uses = [
    {
      label: t('projection.table.as-reference'),
      run: putTo('graduation', (study) => (study.graduation.reference = choice)),
    },
    {
      label: t('projection.table.as-trend'),
      run: putTo('table', (study) =>
        Object.assign(study.finishing.trend, { method: 'table', settings: {}, table: choice }),
      ),
    },
  ];
  const exports = useProjectionExports();
  return (
    <>
      {hasPortfolio && <MenuButton actions={uses}>{t('projection.table.use')}</MenuButton>}
      <MenuButton look="primary" actions={exports}>
        {t('projection.table.export')}
      </MenuButton>
    </>
  );
}
