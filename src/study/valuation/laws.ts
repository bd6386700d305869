import { beforeMargin } from '../../engine/finishing/finish';
import { refuse } from '../../engine/notice';
import { resolveSettings, type Settings } from '../../engine/settings';
import { periodSlice } from '../../engine/tables/rates';
import { settingsOfLaws, shortened, yearlyRates, type Laws } from '../../engine/valuation/laws';
import { productOf } from '../../engine/valuation/products/registry';
import type { Evaluation } from '../evaluation';
import { finalTableOf } from '../finishing/stages';
import { premiumLawOf } from '../premiums/stages';
import { lawsTaken, offersLaw } from './law-choices';

/** The final table before any margin, since a best estimate holds no prudence. */
async function ownLapseLawOf(evaluation: Evaluation): Promise<number[]> {
  const { study } = evaluation;
  if (!offersLaw(study, 'lapse')) refuse('lapse-law-not-studied');
  const final = await finalTableOf({ ...evaluation, segment: study.valuation.lapseSegment });
  const { firstAge, q: rates } = periodSlice(beforeMargin(final), Math.floor(final.date ?? 0));
  if (firstAge > 0) refuse('lapse-law-starts-late', { first: firstAge });
  return shortened(study.experience.unit === 'month' ? yearlyRates(rates) : rates);
}

/** The product's settings with their defaults, and with the study's own laws where it takes them. */
export async function productSettingsOf(evaluation: Evaluation): Promise<Settings> {
  const { product, settings } = evaluation.study.valuation;
  const laws: Laws = {};
  for (const kind of lawsTaken(evaluation.study))
    laws[kind] =
      kind === 'lapse' ? await ownLapseLawOf(evaluation) : (await premiumLawOf(evaluation, kind)).byDuration;
  return resolveSettings(productOf(product).settings, { ...settings, ...settingsOfLaws(laws) });
}
