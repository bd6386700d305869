import type { Setting, Settings } from '../engine/settings';
import { productOf } from '../engine/valuation/products/registry';
import { simulationSettings } from '../engine/valuation/simulation/settings';
import { solvencySettings } from '../engine/valuation/solvency/settings';
import type { Words } from '../i18n/words';
import type { Study } from '../study/document';
import { lawChoice } from '../study/valuation/care-choices';
import { lawSlots } from '../study/valuation/care-section';
import { currentChoice, valuedChoice } from '../study/valuation/choices';
import { lawsTaken, typedSettings } from '../study/valuation/law-choices';
import type { CurveChoice } from '../study/valuation/section';
import { describeLaw } from '../figures/care/laws';
import { describeBasis } from '../figures/valuation/names';
import { declaredLines } from './declared';

export type SettingLine = [part: string, label: string, text: string];

function describeCurve({ t, percent }: Words, curve: CurveChoice): string {
  if (curve.kind === 'flat') return percent(curve.rate, 3);
  const kind =
    curve.source === 'eiopa'
      ? curve.basicSpot && t('valuation.volatility-adjustment')
      : t(`valuation.rates.${curve.source}`);
  return [curve.file.name, curve.column, kind].filter(Boolean).join(' · ');
}

/** Every choice of the step in words, defaults included, for the workbook. The dossier leaves out Solvency II's rare settings unless they were changed. */
export function valuationSettingLines(
  words: Words,
  study: Study,
  date: string,
  ofSolvency: 'all' | 'changed' = 'all',
): SettingLine[] {
  const { t } = words;
  const { policies, product, settings, constants, curve, floor, solvency, simulation } = study.valuation;
  const part = t('valuation.assumptions');
  const declared = (title: string, owner: string, declarations: readonly Setting[], given: Settings) =>
    declaredLines(words, owner, declarations, given).map((line): SettingLine => [title, ...line]);
  const shown = solvencySettings.filter(({ key, rare }) => ofSolvency === 'all' || !rare || key in solvency);
  const source =
    policies?.kind === 'file'
      ? `${policies.file.name} (SHA-256 ${policies.file.hash})`
      : policies && t(`valuation.source.${policies.kind}`);
  const general = [
    [t('valuation.product'), t(`product.${product}`)],
    [t('step.valuation.policies'), source ?? '–'],
    ...Object.entries(constants).map(([key, value]) => [
      t(`policy-column.${key}`),
      words.significant(value, 10),
    ]),
    [t('valuation.date'), words.date(date)],
    [t('valuation.curve'), describeCurve(words, curve)],
    [t('valuation.valued-under'), describeBasis(words, valuedChoice(study))],
    [t('valuation.current'), describeBasis(words, currentChoice(study))],
    ...(productOf(product).hasDependency ? lawSlots : []).map((slot) => {
      const choice = lawChoice(study, slot);
      return [t(`care.slot.${slot}`), choice ? describeLaw(words, choice) : t(`care.unchosen.${slot}`)];
    }),
    ...(floor ? [[t('valuation.floor'), describeBasis(words, floor)]] : []),
  ];
  return [
    ...general.map(([label, text]): SettingLine => [part, label, text]),
    ...declared(part, `product.${product}`, typedSettings(study), settings),
    ...lawsTaken(study).map((kind): SettingLine => [
      part,
      t(`law.${kind}`),
      [t('law.own'), kind === 'lapse' && study.valuation.lapseSegment].filter(Boolean).join(' · '),
    ]),
    ...declared(t('solvency.title'), 'solvency', shown, solvency),
    ...(simulation
      ? declared(t('step.valuation.simulation'), 'simulation', simulationSettings, simulation)
      : []),
  ];
}
