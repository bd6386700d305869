import { create } from 'zustand';
import { notice } from '../../engine/notice';
import type { Study } from '../../study/document';
import { formatVersion, savedKey } from '../../study/saved/format';
import { neededFiles } from '../../study/saved/json';
import { tell } from '../state/messages';
import { useOpened } from '../state/opened';
import { currentStudy, studyStore } from '../state/study';
import { openWorkspace, useRevision, type Workspace } from '../state/workspace';
import { newToken, writeFiles, writeKept } from './library';
import { writeTab } from './tab';

type SaveState = 'saving' | 'saved' | 'partly' | 'failed';

const quietMilliseconds = 300;

export const useSaveState = create<SaveState>(() => 'saving');

const reasonOf = (error: unknown) => (error instanceof Error ? error.name : String(error));

/** Writes one workspace's study to the browser's storage, one write at a time. */
export class Keeper {
  private written: Study | null = null;
  private writing: string | undefined;
  private filesWritten = '';
  private outcome: SaveState = 'saved';
  private queue = Promise.resolve();
  private timer = 0;
  private stopped = false;

  constructor(
    private readonly workspace: Workspace,
    private study: Study,
    public id = newToken(),
    private revision?: string,
  ) {
    keepers.set(workspace, this);
    if (revision !== undefined) [this.written, this.filesWritten] = [study, this.heldFiles().key];
  }

  private show(state: SaveState): void {
    if (this.workspace === openWorkspace()) useSaveState.setState(state, true);
  }

  note(study: Study): void {
    this.study = study;
    if (this.outcome === 'saved') this.show('saving');
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.flush(), this.written ? quietMilliseconds : 0);
  }

  flush(): Promise<void> {
    clearTimeout(this.timer);
    return (this.queue = this.queue.then(() => (this.stopped ? undefined : this.write())));
  }

  /** Before the study is erased. */
  async stop(): Promise<void> {
    await this.flush();
    this.stopped = true;
  }

  /** The storage answers too late for a page that is closing, so a last edit goes to the tab's own memory. */
  leave(): void {
    const unsaved = { formatVersion, study: this.study, revisions: [this.revision, this.writing] };
    if (!this.stopped && this.study !== this.written) writeTab({ id: this.id, unsaved });
  }

  get atRisk(): boolean {
    return (
      !this.stopped &&
      (this.outcome === 'failed' || (this.outcome === 'saved' && this.filesWritten !== this.heldFiles().key))
    );
  }

  private heldFiles() {
    const needed = neededFiles(this.study).map(({ hash }) => hash);
    const files = new Map(
      [...this.workspace.files].filter(([hash]) => hash === savedKey || needed.includes(hash)),
    );
    return {
      files,
      key: [this.id, ...files.keys()].join(),
      complete: needed.every((hash) => files.has(hash)),
    };
  }

  private async writeStudy(study: Study, withoutRecords: boolean): Promise<void> {
    const revision = (this.writing = newToken());
    const kept = () => ({
      id: this.id,
      formatVersion,
      study,
      name: study.name,
      savedAt: Date.now(),
      revision,
      withoutRecords,
    });
    if (!(await writeKept(kept(), this.revision))) {
      [this.id, this.revision] = [newToken(), undefined];
      await writeKept(kept(), undefined);
      tell(notice('study-forked'), 'failure');
    }
    [this.written, this.revision] = [study, revision];
    if (this.workspace === openWorkspace()) writeTab({ id: this.id });
  }

  private async write(): Promise<void> {
    const { study } = this;
    let failure: 'failed' | 'partly' = 'failed';
    try {
      const supplied = this.filesWritten !== '' && this.filesWritten !== this.heldFiles().key;
      if (study !== this.written || supplied) await this.writeStudy(study, !this.heldFiles().complete);
      failure = 'partly';
      const { files, key } = this.heldFiles();
      if (key !== this.filesWritten) await writeFiles(this.id, files);
      [this.filesWritten, this.outcome] = [key, 'saved'];
    } catch (error) {
      const parameters = { reason: reasonOf(error) };
      const told =
        failure === 'failed'
          ? notice('storage-failed', parameters)
          : notice('records-not-stored', parameters);
      if (this.outcome !== failure) tell(told, 'failure');
      this.outcome = failure;
    }
    if (study === this.study) this.show(this.outcome);
  }
}

const keepers = new WeakMap<Workspace, Keeper>();

export const openKeeper = (): Keeper | undefined => keepers.get(openWorkspace());

function keepOpenStudy(): void {
  if (useOpened.getState() === 0) return;
  (openKeeper() ?? new Keeper(openWorkspace(), currentStudy())).note(currentStudy());
}

studyStore.subscribe(keepOpenStudy);
useOpened.subscribe(keepOpenStudy);
useRevision.subscribe(keepOpenStudy);
keepOpenStudy();

addEventListener('pagehide', () => openKeeper()?.leave());
addEventListener('beforeunload', (event) => openKeeper()?.atRisk && event.preventDefault());
