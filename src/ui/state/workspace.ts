import { create } from 'zustand';
import { notice } from '../../engine/notice';
import type { Study } from '../../study/document';
import { StudyClient, type QueryArgument, type QueryName, type Question } from '../../workers/study-client';
import { tell } from './messages';
import { useOpened } from './opened';
import { currentStudy, studyStore } from './study';
import { goTo, useView } from './view';

const restartMilliseconds = 20_000;
const stuckMilliseconds = 1500;

/** Goes up when every query must be asked again although the study is the same. */
export const useRevision = create<number>(() => 0);
const revise = () => useRevision.setState((revision) => revision + 1, true);

/** A study's source files, by SHA-256, and the worker that evaluates it. */
export class Workspace {
  readonly files = new Map<string, Blob>();
  private lastDeath = -Infinity;

  readonly client = new StudyClient(() => {
    // Work that kills the worker every time is left failed, not run for ever.
    const again = performance.now() - this.lastDeath < restartMilliseconds;
    this.lastDeath = performance.now();
    if (again || this !== open) return;
    tell(notice('worker-restarted'));
    revise();
  });

  /** After the user cancels: work that cannot be interrupted is ended with its worker, and the study goes on. */
  async interrupt(): Promise<void> {
    if (await this.client.answersWithin(stuckMilliseconds)) return;
    this.client.stop();
    if (this === open) revise();
  }

  /** Asks about any study, so that a change can be tried before it is made. */
  ask<Name extends QueryName>(name: Name, argument: QueryArgument<Name>, question: Partial<Question> = {}) {
    const segment = this === open ? useView.getState().segment : null;
    return this.client.ask(name, argument, {
      study: currentStudy(),
      segment,
      files: this.files,
      ...question,
    });
  }
}

let open = new Workspace();

export const openWorkspace = (): Workspace => open;

/** Asks once about the open study. What is on screen uses `useQuery` instead. */
export function ask<Name extends QueryName>(
  name: Name,
  argument: QueryArgument<Name>,
  question?: Partial<Question>,
) {
  return open.ask(name, argument, question);
}

/** Gives the open study a file that it names, or is about to. */
export function holdFile(hash: string, file: Blob): void {
  if (open.files.get(hash) === file) return;
  open.files.set(hash, file);
  revise();
}

/** Replaces the open study with one prepared in a new workspace, and frees all that the old one held. */
export function openStudy(study: Study, workspace: Workspace, step: string, tab = ''): void {
  if (open !== workspace) open.client.stop();
  open = workspace;
  useView.setState({ segment: null, candidate: null, hovered: null });
  studyStore.setState({ study });
  studyStore.temporal.getState().clear();
  useOpened.setState((count) => count + 1, true);
  goTo(step, tab);
}
