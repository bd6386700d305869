import type { Setting } from '../../engine/settings';
import { lawKinds, type LawKind } from '../../engine/valuation/laws';
import { productOf } from '../../engine/valuation/products/registry';
import type { Study } from '../document';

/** The laws that the valued product has a setting for. */
export function lawsOfProduct({ valuation }: Study): LawKind[] {
  const { settings } = productOf(valuation.product);
  return lawKinds.filter((kind) => settings.some(({ key }) => key === `${kind}-law`));
}

export function offersLaw({ experience, graduation, premiums }: Study, kind: LawKind): boolean {
  if (kind !== 'lapse') return premiums.history !== null;
  return (
    experience.measure === 'surrender' && experience.scale === 'duration' && graduation.candidates.length > 0
  );
}

/** Those that come from the study, in place of the typed ones. */
export const lawsTaken = (study: Study) =>
  lawsOfProduct(study).filter((kind) => study.valuation.ownLaws.includes(kind));

/** The product's settings, less those that the study's own laws replace. */
export function typedSettings(study: Study): Setting[] {
  const replaced = lawsTaken(study).flatMap((kind) => [kind, `${kind}-law`]);
  return productOf(study.valuation.product).settings.map((setting) =>
    replaced.includes(setting.key) ? { ...setting, when: () => false } : setting,
  );
}
