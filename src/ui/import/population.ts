import { newStudy } from '../../study/document';
import { changeData } from '../projection/section';
import { currentStudy } from '../state/study';
import { holdFile, openStudy, openWorkspace } from '../state/workspace';
import { useDraft, type Draft } from './draft';
import { rememberMappings } from './remembered';

/** A new study from the Human Mortality Database, whose files have a year and a column for each sex, is a projection. */
export function isPopulation({ forProjection, workspace, inspection }: Draft): boolean {
  const published = inspection.files.every(
    ({ table }) => table?.bySex && table.unnamed && table.mapping.year,
  );
  return forProjection === true || (published && workspace !== openWorkspace());
}

export function adoptPopulation({ workspace, study: { sources }, files, inspection }: Draft): void {
  rememberMappings(sources, inspection);
  useDraft.setState({ draft: null });
  const data = { data: 'files', files: sources.files } as const;
  if (workspace !== openWorkspace()) {
    for (const [hash, file] of files) workspace.files.set(hash, file);
    // The database's titles begin with the country.
    const country = /^([^,]+),/.exec(inspection.files[0].table?.title ?? '')?.[1];
    const name = country ?? sources.files[0].name.replace(/\.\w{1,7}$/, '');
    return openStudy(
      newStudy({ name, projection: data, valuation: { product: 'annuity' } }),
      workspace,
      'projection',
    );
  }
  for (const [hash, file] of files) holdFile(hash, file);
  const known = currentStudy().projection;
  if (known.data !== 'files' || JSON.stringify(known.files) !== JSON.stringify(sources.files))
    changeData(data);
}
