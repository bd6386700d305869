import { useShallow } from 'zustand/react/shallow';
import { neededFiles } from '../../study/saved/json';
import { useStudy } from '../state/study';
import { openWorkspace, useRevision } from '../state/workspace';

/** The files that the open study names, and whether each is at hand. */
export function useSourceFiles() {
  useRevision();
  return useStudy(useShallow(neededFiles)).map((file) => ({
    ...file,
    present: openWorkspace().files.has(file.hash),
  }));
}
