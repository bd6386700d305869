import type { Observations } from '../experience/observations';
import { closures, defaultClosure } from './closures/registry';
import { extensions } from './extension';
import { margins } from './margin';
import { methodNamed, type Method } from './method';
import { trends } from './trend';

/** The steps that the user sets, in their order. */
export const chosenSteps = ['extension', 'trend', 'closure', 'margin'] as const;
export type ChosenStep = (typeof chosenSteps)[number];

export const stepMethods: Record<ChosenStep, readonly Method[]> = {
  extension: extensions,
  trend: trends,
  closure: closures,
  margin: margins,
};

type Subject = Pick<Observations, 'measure' | 'scale'>;

export const isMortalityByAge = ({ measure, scale }: Subject) => measure === 'death' && scale === 'age';

/** The id that a stored method stands for: `auto` depends on what the study measures, and two steps need ages. */
export function methodId(step: ChosenStep, method: string, subject: Subject): string {
  if (subject.scale !== 'age' && (step === 'trend' || step === 'closure')) return 'none';
  if (method !== 'auto') return method;
  // Incidence goes on rising past the ages observed.
  if (step === 'extension' && subject.measure === 'dependency-entry' && subject.scale === 'age')
    return 'logit';
  if (step === 'extension') return isMortalityByAge(subject) ? 'reference' : 'flat';
  return step === 'closure' && isMortalityByAge(subject) ? defaultClosure.id : 'none';
}

/** Null for a step that is not taken. */
export function methodOfStep(step: ChosenStep, method: string, subject: Subject): Method | null {
  const id = methodId(step, method, subject);
  return id === 'none' ? null : methodNamed(stepMethods[step], id);
}
