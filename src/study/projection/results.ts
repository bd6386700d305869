import type { Outcome } from '../../engine/notice';
import type { Evaluation } from '../evaluation';
import { projectionSummaryOf, type Forecast, type SegmentProjection } from './summary';

// These names are part of the saved study's format.

const orFailure = <Value>(outcome: Outcome<Value>, keep: (value: Value) => unknown) =>
  outcome.ok ? keep(outcome.value) : { failure: outcome.failure.code };

const byAge = (firstAge: number, rates: (number | null)[]) => ({
  q: Object.fromEntries(rates.map((rate, x) => [firstAge + x, rate])),
});

function forecastResults({ ages, years, rates }: Forecast) {
  const [first, last] = [years.length, rates.length - 1];
  return { year: Object.fromEntries([first, last].map((t) => [years[0] + t, byAge(ages[0], rates[t])])) };
}

function segmentResults(summary: SegmentProjection) {
  const { sex, ages, years, models, backTests, forecast, table, positioning, annuitants } = summary;
  return {
    sex,
    ages,
    years,
    models: Object.fromEntries(
      models.map(({ model, outcome }) => [
        model,
        orFailure(outcome, ({ deviance, aic, bic }) => ({ deviance, aic, bic })),
      ]),
    ),
    backTests: Object.fromEntries(
      backTests.map(({ model, outcome }) => [model, orFailure(outcome, (score) => score)]),
    ),
    forecast: orFailure(forecast, forecastResults),
    table: orFailure(table, ({ table: { firstAge, firstGeneration, q } }) => ({
      generation: Object.fromEntries(
        q.map((rates, born) => [firstGeneration + born, byAge(firstAge, rates)]),
      ),
    })),
    positioning: positioning && orFailure(positioning, ({ a, b }) => ({ a, b })),
    annuitants: orFailure(annuitants, ({ population, portfolio }) =>
      [population, portfolio].map(
        (one) => one && { expectancy: one.expectancy.quantiles, annuity: one.annuity.quantiles },
      ),
    ),
  };
}

/** The figures that a saved study stores and verification computes again; null while the step is unused. */
export async function projectionResultsOf(evaluation: Evaluation) {
  const summary = await projectionSummaryOf(evaluation);
  if (!summary) return null;
  const bySex = summary.bySex.map(
    ({ segment, outcome }) => [segment, orFailure(outcome, segmentResults)] as const,
  );
  return { ...segmentResults(summary), ...Object.fromEntries(bySex) };
}
