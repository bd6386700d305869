import { estimates, estimatorFor, limitsOf, needsRecords } from '../../engine/experience/estimators';
import { viewOf } from '../../engine/experience/observe';
import { productLimitByYear } from '../../engine/experience/yearly-product-limit';
import { planOf } from '../../engine/experience/plan';
import { effectiveCounts } from '../../engine/experience/strips';
import { refuse } from '../../engine/notice';
import type { Evaluation } from '../evaluation';
import { auditOf, experienceOf, exposureSettingsOf } from './stages';

async function productLimitsOf(evaluation: Evaluation) {
  const audit = await auditOf(evaluation);
  if (audit.kind !== 'records') return null;
  const plan = planOf(audit, exposureSettingsOf(evaluation));
  const level = evaluation.segment === null ? null : plan.grouping.levels.indexOf(evaluation.segment);
  return productLimitByYear(plan, level, evaluation.job.checkpoint);
}

/** Crude rates in each cell of position × calendar year that holds anything. Product-limit ones need the records. */
export async function yearlyRatesOf(evaluation: Evaluation) {
  const experience = await experienceOf(evaluation);
  const { estimator: chosen, interval, level } = evaluation.study.experience.crude;
  const estimator = estimatorFor(experience.layout, chosen);
  const { cells, range } = viewOf(experience, evaluation.segment);
  const years = experience.years ?? refuse('years-missing');
  const sums = needsRecords(estimator) ? await productLimitsOf(evaluation) : null;
  return years
    .flatMap((year, index) => {
      const counts = effectiveCounts(
        cells.filter(({ key }) => key === year),
        range,
      );
      return estimates(estimator, counts, range[0], sums?.[index] ?? null)
        .map((estimate, at) => ({ ...estimate, position: range[0] + at, year }))
        .filter(({ deaths, centralExposure }) => deaths > 0 || centralExposure > 0)
        .map((cell) => ({ ...cell, ...limitsOf(cell, interval, level) }));
    })
    .sort((a, b) => a.position - b.position || a.year - b.year);
}
