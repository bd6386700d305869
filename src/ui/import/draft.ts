import { create } from 'zustand';
import type { Study } from '../../study/document';
import type { Inspection } from '../../study/sources/inspection';
import type { Workspace } from '../state/workspace';

/** A study with new files, tried out before it takes the place of the open one. */
export interface Trial {
  workspace: Workspace;
  study: Study;
  files: Map<string, Blob>;
  /** The files stand in the study's sources only to be read, and then go to the Projection step. */
  forProjection?: boolean;
  /** For other files that are not the study's own data: takes them once they have been read. */
  deliver?(sources: Study['sources']): void;
}

export interface Draft extends Trial {
  inspection: Inspection;
  /** Its study has been corrected since it was inspected. */
  pending: boolean;
}

/** The import that waits for the user's answers. */
export const useDraft = create<{ draft: Draft | null }>(() => ({ draft: null }));
