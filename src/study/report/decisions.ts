import { methodId } from '../../engine/finishing/steps';
import type { Study } from '../document';
import { chosenCandidate } from '../graduation/candidates';
import type { Candidate } from '../graduation/section';

export type Decision =
  | { kind: 'chosen' | 'rejected'; candidate: Candidate; reason: string }
  | { kind: 'closure' | 'margin' | 'projection'; reason: string };

/** The choices that a reviewer will ask about. Having no margin is one of them. */
export function decisionsOf(study: Study): Decision[] {
  const { graduation, finishing, experience, projection } = study;
  const chosen = chosenCandidate(study);
  const decisions: Decision[] = [];
  if (chosen) {
    decisions.push({ kind: 'chosen', candidate: chosen, reason: chosen.reason });
    for (const candidate of graduation.candidates)
      if (candidate !== chosen) decisions.push({ kind: 'rejected', candidate, reason: candidate.reason });
    if (methodId('closure', finishing.closure.method, experience) !== 'none')
      decisions.push({ kind: 'closure', reason: finishing.closure.reason });
    decisions.push({ kind: 'margin', reason: finishing.margin.reason });
  }
  if (projection.data !== null) decisions.push({ kind: 'projection', reason: projection.reason });
  return decisions;
}

export const unexplained = (study: Study): Decision[] =>
  decisionsOf(study).filter(({ reason }) => reason.trim() === '');

export function giveReason(study: Study, decision: Decision, reason: string): void {
  const holder =
    'candidate' in decision
      ? study.graduation.candidates.find(({ id }) => id === decision.candidate.id)
      : decision.kind === 'projection'
        ? study.projection
        : study.finishing[decision.kind];
  if (holder) holder.reason = reason;
}
