import { useState } from 'react';
import { Busy } from '../controls/Busy';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { Notices } from '../controls/Notices';
import { useWords } from '../state/language';
import type { Draft } from './draft';
import { abandonDraft, confirmDraft, correctDraft } from './open-files';
import { SourcesEditor } from './SourcesEditor';

/** Asks what new files leave open, before they reach a study. */
export default function ImportDialog({ draft }: { draft: Draft }) {
  const { t } = useWords();
  const { inspection, study, pending } = draft;
  const [foreign, setForeign] = useState(inspection.obstacles[0]?.code === 'not-mortality-data');
  if (foreign)
    return (
      <Dialog
        title={t('import.not-recognised')}
        onClose={abandonDraft}
        actions={
          <>
            <Button onClick={() => setForeign(false)}>{t('import.map-by-hand')}</Button>
            <Button look="primary" onClick={abandonDraft}>
              {t('import.choose-another')}
            </Button>
          </>
        }
      >
        <Notices notices={inspection.obstacles} tone="failure" />
      </Dialog>
    );
  return (
    <Dialog
      wide
      title={t('import.title')}
      onClose={abandonDraft}
      actions={
        <>
          <Button onClick={abandonDraft}>{t('common.cancel')}</Button>
          <Button
            look="primary"
            disabled={pending || inspection.obstacles.length > 0}
            onClick={() => void confirmDraft(draft)}
          >
            {t('import.confirm')}
          </Button>
        </>
      }
    >
      <Busy pending={pending}>
        <div className="answer">
          <SourcesEditor
            sources={study.sources}
            inspection={inspection}
            onChange={(sources) => void correctDraft(draft, sources)}
          />
        </div>
      </Busy>
    </Dialog>
  );
}
