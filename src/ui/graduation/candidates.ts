import { chosenCandidate, newCandidate, type Specification } from '../../study/graduation/candidates';
import type { Candidate } from '../../study/graduation/section';
import { currentStudy, edit, useStudy } from '../state/study';
import { useView } from '../state/view';

export const selectCandidate = (id: string | null) => useView.setState({ candidate: id });

/** The candidate whose settings show: the last one picked, or else the chosen one. */
export function useSelectedCandidate(): Candidate | null {
  const id = useView((view) => view.candidate);
  return useStudy(
    (study) => study.graduation.candidates.find((other) => other.id === id) ?? chosenCandidate(study),
  );
}

export function addCandidate(specification: Partial<Specification> & { model: string }): void {
  const added = newCandidate(currentStudy().graduation.candidates, specification);
  edit((study) => study.graduation.candidates.push(added));
  selectCandidate(added.id);
}

export function editCandidate(id: string, change: (candidate: Candidate) => void, gesture = ''): void {
  edit(
    (study) => study.graduation.candidates.filter((other) => other.id === id).forEach(change),
    gesture && `${id} ${gesture}`,
  );
}

export function removeCandidate(id: string): void {
  edit(({ graduation }) => {
    graduation.candidates = graduation.candidates.filter((other) => other.id !== id);
    if (graduation.chosen === id) graduation.chosen = null;
  });
  selectCandidate(null);
}

export const chooseCandidate = (id: string) => edit((study) => (study.graduation.chosen = id));

/** Moves the candidate's own range if it has one, and otherwise the study's. */
export function setFittingRange(candidate: Candidate | null, range: Candidate['range']): void {
  if (candidate?.range) editCandidate(candidate.id, (edited) => (edited.range = range), 'range');
  else edit((study) => (study.graduation.range = range), 'range');
}
