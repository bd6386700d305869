import { useState } from 'react';
import { locales } from '../../i18n/numbers';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { MenuButton } from '../controls/MenuButton';
import { useWords } from '../state/language';
import type { Kept } from './library';

const actions = () => import('./actions');

interface Erasure {
  kept: Kept;
  what: 'study' | 'records';
}

/** The studies in this browser, on the first screen. */
export default function KeptStudies({ studies, onChange }: { studies: Kept[]; onChange(): void }) {
  const { t, language } = useWords();
  const [erasure, setErasure] = useState<Erasure | null>(null);
  const nameOf = (kept: Kept) => kept.name || t('saved.untitled');
  const when = new Intl.DateTimeFormat(locales[language], { dateStyle: 'medium', timeStyle: 'short' });

  async function erase({ kept, what }: Erasure): Promise<void> {
    setErasure(null);
    await (await actions())[what === 'study' ? 'eraseStudy' : 'eraseRecords'](kept.id);
    onChange();
  }

  return (
    <>
      <h2 className="eyebrow">{t('saved.recent')}</h2>
      <ul className="kept-studies">
        {studies.map((kept) => (
          <li key={kept.id}>
            <a
              href="#/"
              onClick={async (event) => {
                event.preventDefault();
                await (await actions()).openKept({ id: kept.id });
              }}
            >
              {nameOf(kept)}
            </a>
            {kept.withoutRecords && <span className="badge quiet">{t('saved.aggregates-only')}</span>}
            <span className="muted">{when.format(kept.savedAt)}</span>
            <MenuButton
              label={t('saved.erase.label', { name: nameOf(kept) })}
              actions={(['records', 'study'] as const).map((what) => ({
                label: t(`saved.erase.${what}`),
                disabled: what === 'records' && kept.withoutRecords,
                run: () => setErasure({ kept, what }),
              }))}
            >
              {t('saved.erase')}
            </MenuButton>
          </li>
        ))}
      </ul>
      {erasure && (
        <Dialog
          title={t(`saved.erase.${erasure.what}`)}
          onClose={() => setErasure(null)}
          actions={
            <>
              <Button onClick={() => setErasure(null)}>{t('common.cancel')}</Button>
              <Button look="primary" onClick={() => erase(erasure)}>
                {t('saved.erase')}
              </Button>
            </>
          }
        >
          <p>{t(`saved.erase.${erasure.what}.text`, { name: nameOf(erasure.kept) })}</p>
        </Dialog>
      )}
    </>
  );
}
