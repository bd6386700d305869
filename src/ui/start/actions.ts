import { newStudy } from '../../study/document';
import { openFiles as openDataFiles } from '../import/open-files';
import { isStudyFile, openStudyFile } from '../saved/actions';
import { openStudy, Workspace } from '../state/workspace';

export async function openFiles(files: File[]): Promise<void> {
  const studies = await Promise.all(files.map(isStudyFile));
  const saved = files[studies.indexOf(true)];
  return saved
    ? openStudyFile(
        saved,
        files.filter((file) => file !== saved),
      )
    : openDataFiles(files);
}

export function startEmpty(step: string): void {
  openStudy(newStudy(), new Workspace(), step);
}

export function startProjection(name: string): void {
  openStudy(
    newStudy({ name, simulated: true, projection: { data: 'sample' }, valuation: { product: 'annuity' } }),
    new Workspace(),
    'projection',
  );
}
