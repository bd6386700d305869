import type { Evaluation } from '../evaluation';
import { extentOf, gridOf } from './data';
import { annuitantsOf, bootstrapWarningsOf, expectanciesOf, fanOf } from './simulation';
import { backTestsOf, backTestYearOf, firstYearCriterionOf, modelFitsOf } from './stages';
import { forecastOf, projectionSummaryOf } from './summary';
import { closedProjectionOf, positioningOf } from './tables';

export const projectionQueries = {
  projectionExtent: extentOf,
  projectionGrid: (evaluation: Evaluation) => gridOf(evaluation),
  projectionFirstYear: firstYearCriterionOf,
  projectionFits: modelFitsOf,
  /** The fans come with the forecast that they belong to, so that the two are never drawn out of step. */
  projectionFans: async (evaluation: Evaluation) => ({
    forecast: await forecastOf(evaluation),
    rates: await fanOf(evaluation, { kind: 'rates' }),
    indices: await fanOf(evaluation, { kind: 'indices' }),
    warnings: await bootstrapWarningsOf(evaluation),
  }),
  projectionForecast: forecastOf,
  projectionBackTestYear: backTestYearOf,
  projectionExpectancies: expectanciesOf,
  projectionBackTests: async (evaluation: Evaluation) => ({
    lastFitted: await backTestYearOf(evaluation),
    ages: (await gridOf(evaluation)).ages,
    tests: await backTestsOf(evaluation),
  }),
  projectionTable: closedProjectionOf,
  projectionPositioning: positioningOf,
  projectionAnnuitants: annuitantsOf,
  projectionSummary: projectionSummaryOf,
};
