import { refuse, valueOf } from '../../engine/notice';
import { today } from '../../i18n/numbers';
import { newStudy, type Study } from '../../study/document';
import { formatVersion, savedKey } from '../../study/saved/format';
import { restoreStudy } from '../../study/saved/migrate';
import { download } from '../controls/download';
import { perform } from '../state/activity';
import { currentWords } from '../state/language';
import { tell } from '../state/messages';
import { useOpened } from '../state/opened';
import { currentStudy } from '../state/study';
import { goTo, useView } from '../state/view';
import { ask, holdFile, openStudy, openWorkspace, Workspace } from '../state/workspace';
import { Keeper, openKeeper } from './autosave';
import { showStudyDialog } from './dialog';
import { eraseKept, newToken, readKept, writeFiles, writeKept } from './library';
import { writeTab, type TabState } from './tab';

function workspaceWith(files: ReadonlyMap<string, Blob>): Workspace {
  const workspace = new Workspace();
  for (const [hash, file] of files) workspace.files.set(hash, file);
  return workspace;
}

/** The step that shows the most of what a study holds. */
function stepFor(study: Study): string {
  if (study.sources.files.length > 0) return study.graduation.candidates.length > 0 ? 'graduation' : 'data';
  if (study.valuation.policies) return 'valuation';
  if (study.premiums.history) return 'premiums';
  if (study.projection.data !== null) return 'projection';
  return study.graduation.reference ? 'table' : 'data';
}

export async function isStudyFile(file: File): Promise<boolean> {
  return (
    /\.qxlab$/i.test(file.name) ||
    /^\s*\{\s*"format"\s*:\s*"qxlab-study"/.test(await file.slice(0, 64).text())
  );
}

/** Opens a `.qxlab` file, with any source files dropped beside it, and verifies it. */
export function openStudyFile(file: File, supplied: File[]): Promise<void> {
  return perform(currentWords().t('saved.opening'), async (watch) => {
    const workspace = new Workspace();
    try {
      const { study, files, warnings } = valueOf(
        await workspace.ask('openSaved', file, { ...watch, study: newStudy() }),
      );
      for (const source of supplied)
        files.set(valueOf(await workspace.ask('suppliedHash', source, { ...watch, study })), source);
      for (const [hash, held] of files) workspace.files.set(hash, held);
      openStudy(study, workspace, stepFor(study));
      showStudyDialog('verify');
      for (const warning of warnings) tell(warning, 'failure');
    } finally {
      if (workspace !== openWorkspace()) workspace.client.stop();
    }
  });
}

export function supplyFiles(files: File[]): Promise<void> {
  return perform(currentWords().t('saved.checking'), async (watch) => {
    for (const file of files) holdFile(valueOf(await ask('suppliedHash', file, watch)), file);
  });
}

export function saveStudyFile(records: boolean): Promise<void> {
  const { t } = currentWords();
  return perform(t('saved.writing'), async (watch) => {
    const name =
      (currentStudy().name || t('saved.untitled')) + (records ? '' : ` (${t('saved.for-reviewer.suffix')})`);
    download(`${name}.qxlab`, valueOf(await ask('savedFile', { records, savedOn: today() }, watch)));
  });
}

/** From the list, or after a reload, which keeps its place. */
export function openKept({ id, unsaved }: TabState): Promise<void> {
  return perform(currentWords().t('saved.opening'), async () => {
    await openKeeper()?.flush();
    const { kept, files } = await readKept(id);
    if (!kept) refuse('study-gone');
    const stored = restoreStudy(kept);
    const study = unsaved ? restoreStudy(unsaved) : stored;
    const workspace = workspaceWith(files);
    // An edit that another tab has overtaken starts a copy.
    if (!unsaved || unsaved.revisions.includes(kept.revision))
      new Keeper(workspace, stored, id, kept.revision);
    const { step, tab } = useView.getState();
    writeTab({ id });
    openStudy(study, workspace, step || stepFor(study), tab);
  });
}

async function closeIfOpen(id: string): Promise<void> {
  if (openKeeper()?.id !== id) return;
  await openKeeper()?.stop();
  useOpened.setState(0, true);
  openWorkspace().client.stop();
  openWorkspace().files.clear();
  writeTab(null);
  goTo('');
}

export function eraseStudy(id: string): Promise<void> {
  return perform(currentWords().t('common.working'), async () => {
    await closeIfOpen(id);
    await eraseKept(id);
  });
}

/** The aggregates take the place of the source files, as in a reviewer's file. */
export function eraseRecords(id: string): Promise<void> {
  return perform(currentWords().t('common.working'), async (watch) => {
    await closeIfOpen(id);
    const { kept, files } = await readKept(id);
    if (!kept) refuse('study-gone');
    const study = restoreStudy(kept);
    const workspace = workspaceWith(files);
    const saved = await workspace.ask('savedFile', { records: false, savedOn: today() }, { ...watch, study });
    workspace.client.stop();
    const summary = valueOf(saved);
    if (
      !(await writeKept(
        { ...kept, formatVersion, study, revision: newToken(), withoutRecords: true },
        kept.revision,
      ))
    )
      refuse('study-busy');
    await writeFiles(id, new Map([[savedKey, summary]]), savedKey);
  });
}
