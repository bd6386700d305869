import { newStudy } from '../../study/document';
import { openStudy, Workspace } from '../state/workspace';

export { openFiles } from '../import/open-files';

export function startEmpty(step: string): void {
  openStudy(newStudy(), new Workspace(), step);
}
