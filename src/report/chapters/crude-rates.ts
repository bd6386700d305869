import { inRateUnit } from '../../figures/figure';
import { ratesFigure } from '../../figures/rates/rates-figure';
import { triangleFigure } from '../../figures/rates/triangle-figure';
import { deathsText } from '../../figures/validation/residual-figures';
import type { Words } from '../../i18n/words';
import type { ExperienceSection } from '../../study/experience/section';
import { chart, facts, paragraph, table, type Fact } from '../document';
import { continuancePart } from './care';
import { failureOf, warnings, type Writer } from './context';

/** The settings of the intervals and of sufficiency; `bandSpan` says where the band holds. */
export function crudeFacts(words: Words, settings: ExperienceSection['crude'], bandSpan?: string): Fact[] {
  const { t } = words;
  const { level, interval, band, sufficiency, minimumExposure, minimumCredibility } = settings;
  const least = {
    cochran: '',
    exposure: words.number(minimumExposure),
    credibility: words.percent(minimumCredibility),
  }[sufficiency];
  return [
    [t('rates.setting.level'), t('rates.level', { level })],
    [t('rates.setting.interval'), t(`rates.setting.interval.${interval}`)],
    [t('rates.setting.band'), t(`rates.setting.band.${band}`) + (bandSpan ? `, ${bandSpan}` : '')],
    [t('dossier.sufficiency'), t(`rates.setting.sufficiency.${sufficiency}`) + (least && ` (${least})`)],
  ];
}

export const crudeRatesChapter: Writer = (context) => {
  const { words, t, study, experience, observed, names, rateScale, span, rate, levels } = context;
  if (!experience) return null;
  if (!observed) return failureOf(words, experience.segments[0].observed);
  const { crude } = observed;
  const rows = crude.rows.filter(({ q }) => q !== null);
  const enough = { part: rows.filter(({ sufficient }) => sufficient).length, whole: rows.length };
  const picture = { crude, reference: experience.reference, curves: [], scale: rateScale, names };
  return [
    paragraph(
      [t(`estimator.${crude.estimator}.summary`), levels.length > 0 && t('dossier.all-lives')],
      'plain',
      t('dossier.lead', { text: t(`estimator.${crude.estimator}`) }),
    ),
    facts([
      ...crudeFacts(words, study.experience.crude, span(crude.bandRange)),
      [t('dossier.sufficient'), t('common.of', enough)],
    ]),
    warnings(words, crude.warnings),
    continuancePart(context),
    chart(
      t('dossier.rates.chart'),
      ratesFigure(words, { ...picture, view: 'rates' }),
      340,
      t('dossier.rates.comment'),
    ),
    experience.triangle &&
      chart(
        `${t('triangle.title')}, ${t('triangle.rate')}`,
        triangleFigure(
          words,
          experience.triangle,
          experience.triangle.rate.map((row) => inRateUnit(words, row)),
          names.position,
        ),
      ),
    table(
      t('rates.table'),
      [
        [names.position, ({ position }) => String(position)],
        [names.events, ({ deaths }) => deathsText(words, deaths)],
        [t('rates.column.central'), ({ centralExposure }) => words.number(centralExposure, 1)],
        [t('rates.column.q'), ({ q }) => rate(q)],
        [t('rates.column.lower'), ({ lower }) => rate(lower)],
        [t('rates.column.upper'), ({ upper }) => rate(upper)],
        [t('rates.column.sufficient'), ({ sufficient }) => t(sufficient ? 'common.yes' : 'common.no')],
      ],
      rows,
    ),
  ];
};
