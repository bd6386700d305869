import { useRef } from 'react';
import { onDemand } from '../controls/on-demand';
import { savedKey } from '../../study/saved/format';
import { Answered } from '../controls/Answered';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { FileInput } from '../controls/FileButton';
import { MenuButton } from '../controls/MenuButton';
import { Notices } from '../controls/Notices';
import { Verdict } from '../controls/panel';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { goTo } from '../state/view';
import { openWorkspace } from '../state/workspace';
import { saveStudyFile, supplyFiles } from './actions';
import { useSaveState } from './autosave';
import { showStudyDialog, useStudyDialog } from './dialog';
import { useSourceFiles } from './source-files';

const VerifyDialog = onDemand(() => import('./VerifyDialog'));
const close = () => showStudyDialog(null);

export function SaveState() {
  const { t } = useWords();
  const state = useSaveState();
  const lacking = useSourceFiles().some((file) => !file.present);
  const text = t(`saved.state.${state}`);
  return (
    <>
      {lacking && <span className="badge quiet">{t('saved.aggregates-only')}</span>}
      <span className="save-state">
        {state === 'failed' || state === 'partly' ? <Verdict tone="bad">{text}</Verdict> : text}
      </span>
    </>
  );
}

function ReviewerDialog() {
  const { t } = useWords();
  const warnings = useQuery('disclosureWarnings');
  function save(): void {
    close();
    void saveStudyFile(false);
  }
  return (
    <Dialog
      title={t('saved.for-reviewer.title')}
      onClose={close}
      actions={
        <Button look="primary" disabled={warnings.pending} onClick={save}>
          {t('saved.save')}
        </Button>
      }
    >
      <p>{t('saved.for-reviewer.text')}</p>
      <Answered query={warnings}>{(notices) => <Notices notices={notices} />}</Answered>
    </Dialog>
  );
}

export function StudyMenu() {
  const { t } = useWords();
  const dialog = useStudyDialog();
  const input = useRef<HTMLInputElement>(null);
  const lacking = useSourceFiles().some((file) => !file.present);
  const action = (key: string, run: () => void, disabled = false) => ({
    label: t(key),
    detail: t(`${key}.detail`),
    run,
    disabled,
  });
  const actions = [
    action('saved.with-records', () => void saveStudyFile(true)),
    action('saved.for-reviewer', () => showStudyDialog('reviewer')),
    action('saved.verify', () => showStudyDialog('verify'), !openWorkspace().files.has(savedKey)),
    ...(lacking ? [{ label: t('saved.supply'), run: () => input.current?.click() }] : []),
    { label: t('frame.home'), run: () => goTo('') },
  ];
  return (
    <>
      <MenuButton actions={actions}>{t('saved.menu')}</MenuButton>
      {lacking && <FileInput ref={input} multiple onFiles={supplyFiles} />}
      {dialog === 'reviewer' && <ReviewerDialog />}
      {dialog === 'verify' && <VerifyDialog onClose={close} />}
    </>
  );
}
