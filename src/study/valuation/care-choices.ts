import type { CareLawKind } from '../../engine/valuation/care/laws';
import type { Study } from '../document';
import { kindOfSlot, type ImportedLaw, type LawChoice, type LawSlot } from './care-section';

export const ownLaw: LawChoice = { kind: 'experience', segment: null };

/** The law that the study's own steps build, if they build one. */
export function studiedLaw({ experience: { measure, scale }, graduation }: Study): CareLawKind | null {
  if (graduation.candidates.length === 0) return null;
  if (measure === 'dependency-entry' && scale === 'age') return 'incidence';
  return measure === 'dependency-exit' && scale === 'duration' ? 'continuance' : null;
}

/** Made-up laws only ever go with made-up policies. */
export function usualLaw(study: Study, slot: LawSlot): LawChoice | null {
  if (slot !== kindOfSlot(slot)) return null;
  if (studiedLaw(study) === slot) return ownLaw;
  return study.valuation.policies?.kind === 'sample' ? { kind: 'simulated' } : null;
}

export const lawChoice = (study: Study, slot: LawSlot) => study.valuation.care[slot] ?? usualLaw(study, slot);

/** A law for one sex completes one for the other. Anything else replaces it. */
export function withImported(held: LawChoice | null, added: ImportedLaw): ImportedLaw {
  if (held?.kind !== 'imported' || held.law.monthly !== added.law.monthly) return added;
  const [before, after] = [held, added].map(({ law }) => [...new Set(law.rows.map(({ sex }) => sex))].join());
  if ([before, after].sort().join(' ') !== 'female male') return added;
  return {
    kind: 'imported',
    law: { ...added.law, rows: [...held.law.rows, ...added.law.rows] },
    files: [...held.files, ...added.files],
    assumptions: [...held.assumptions, ...added.assumptions],
  };
}
