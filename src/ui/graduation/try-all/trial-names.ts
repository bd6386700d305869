import { modelNamed } from '../../../engine/graduation/registry';
import type { Words } from '../../../i18n/words';
import type { Specification } from '../../../study/graduation/candidates';
import type { Candidate } from '../../../study/graduation/section';

/** The model's name, with the settings that tell its trials apart. */
export function trialName({ t }: Words, { model, settings, by }: Specification): string {
  const { trials = [], settings: declared } = modelNamed(model);
  const varied = declared.filter(({ key }) => trials.some((trial) => key in trial));
  const details = varied.map(({ key }) => t(`explore.line.${key}`, { option: String(settings[key]) }));
  return [t(`model.${model}`) + (by ? ` × ${t(`names.by.${by}`)}` : ''), ...details].join(' · ');
}

export function isSameSpecification(one: Specification, other: Specification): boolean {
  const identity = ({ model, settings, range, by }: Specification) =>
    JSON.stringify([model, range, by, Object.entries(settings).sort()]);
  return identity(one) === identity(other);
}

export const candidateFor = (candidates: Candidate[], specification: Specification) =>
  candidates.find((candidate) => isSameSpecification(candidate, specification));
