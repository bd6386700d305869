import type { ProjectionSection } from '../../study/projection/section';
import { edit, useStudy } from '../state/study';

export const useProjection = (): ProjectionSection => useStudy((study) => study.projection);

export function editProjection(changes: Partial<ProjectionSection>): void {
  edit((study) => Object.assign(study.projection, changes), `projection.${Object.keys(changes)}`);
}

/** Other data has other ages and years, so those go back to what it suggests. */
export function changeData(changes: Pick<Partial<ProjectionSection>, 'data' | 'files'>): void {
  edit((study) => {
    Object.assign(study.projection, { ages: null, years: null, backTestYear: null }, changes);
    if (changes.data === 'portfolio') study.projection.positioned = false;
  });
}
