import { closures } from '../../engine/finishing/closures/registry';
import { notice, valueOf, type Notice } from '../../engine/notice';
import { forecastRates } from '../../engine/projection/forecast';
import type { ProjectionModel } from '../../engine/projection/model';
import { forecastSettings, projectionModel, projectionModels } from '../../engine/projection/models/registry';
import { populationSexes } from '../../engine/projection/population';
import { pickSettings, simulationSettings } from '../../engine/projection/settings';
import { fanProbabilities } from '../../engine/projection/simulation/watch';
import { resolveSettings, type Settings } from '../../engine/settings';
import { newStudy } from '../../study/document';
import { batchEvaluation, type Evaluation } from '../../study/evaluation';
import { extentOf } from '../../study/projection/data';
import { longestHorizon } from '../../study/projection/section';
import { annuitantsOf, bootstrapWarningsOf, fanOf } from '../../study/projection/simulation';
import { backTestsOf, chosenFitOf, projectionOf, simulationSettingsOf } from '../../study/projection/stages';
import { forecastOf } from '../../study/projection/summary';
import { closedProjectionOf } from '../../study/projection/tables';
import { datasetFrom } from '../../study/sources/stages';
import { misuse, type Call, type Command } from '../command';
import { experienceEvaluation, experienceFlags } from '../experience-flags';
import { sourceFlags, sourcesFrom } from '../source-flags';
import { textFacts, textTable } from '../text-table';
import { writeTable } from '../write-table';

const portfolioFlags = Object.fromEntries(
  ['where', 'from', 'to', 'event', 'exit-day'].map((flag) => [flag, experienceFlags[flag]]),
);

const idsOf = (declared: readonly { id: string }[]) => declared.map(({ id }) => id);

const settingsOf = (model: ProjectionModel) => [
  ...model.settings,
  ...forecastSettings(model),
  ...simulationSettings,
];

/** One set of flags may serve to compare every model, so the settings of the others are let pass, and named. */
function settingsFrom(call: Call, model: ProjectionModel) {
  const known = [...new Set(projectionModels.flatMap(settingsOf))];
  const given = call.settings(known);
  resolveSettings(known, given);
  const settings = pickSettings(settingsOf(model), given);
  const idle = Object.keys(given).filter((key) => !(key in settings));
  // Passing these over would give central rates where probabilities were asked for.
  if (model.bySingularValues && (given.link === 'logit' || given.exposure === 'initial'))
    misuse('projection-central-only', { model: model.id });
  // An order that is given is meant to be used.
  if (settings['period-order']) settings['period-index'] ??= 'arima';
  const remarks =
    idle.length > 0 ? [notice('projection-settings-idle', { model: model.id, keys: idle.join(', ') })] : [];
  return { settings, remarks };
}

function sectionFrom(call: Call, chosen: string, settings: Settings) {
  return {
    chosen,
    models: [chosen],
    settings,
    sex: call.choice('sex', populationSexes),
    ages: call.range('ages') ?? ('all' as const),
    years: call.range('years') ?? ('all' as const),
    horizon: call.number('horizon', { min: 1, max: longestHorizon, integer: true }),
    backTestYear: call.number('back-test', { integer: true }),
    closure: { method: call.choice('close', idsOf(closures)) },
  };
}

/** Counts taken whole are the step's own data. Records, and whatever is filtered, go through the study's portfolio. */
async function evaluationFrom(
  call: Call,
  section: ReturnType<typeof sectionFrom>,
): Promise<{ evaluation: Evaluation; warnings: Notice[] }> {
  const seed = call.number('seed', { integer: true, min: -(2 ** 31), max: 2 ** 31 });
  const { sources, files, warnings } = await sourcesFrom(call);
  const { layout } = await datasetFrom(batchEvaluation(newStudy(), files), sources.files, sources.statuses);
  if (layout !== 'aggregates' || Object.keys(portfolioFlags).some((flag) => call.has(flag)))
    return experienceEvaluation(call, { seed, projection: { ...section, data: 'portfolio' } });
  const projection = { ...section, data: 'files' as const, files: sources.files };
  return {
    evaluation: batchEvaluation(newStudy({ name: sources.files[0].name, seed, projection }), files),
    warnings,
  };
}

async function simulationOf(evaluation: Evaluation, cells: { age: number; year: number }[]) {
  const fan = await fanOf(evaluation, { kind: 'rates' });
  const quantiles = fan.withParameters ?? fan.process;
  const { age, year, population } = await annuitantsOf(evaluation);
  return {
    probabilities: fanProbabilities,
    rates: cells.map(({ age, year }, cell) => ({
      age,
      year,
      quantiles: quantiles.map((rates) => rates[cell]),
    })),
    annuitant: { age, year, interest: evaluation.study.projection.interest, ...population },
  };
}

export const project: Command = {
  name: 'project',
  operand: 'DATA...',
  flags: {
    model: 'ID',
    ages: 'A-B',
    years: 'A-B',
    horizon: 'N',
    set: 'KEY=VALUE',
    sex: populationSexes.join('|'),
    simulate: null,
    seed: 'N',
    'back-test': 'YEAR',
    out: 'FILE',
    close: 'ID',
    ...portfolioFlags,
    ...sourceFlags,
  },

  async run(call) {
    const chosen =
      call.choice('model', idsOf(projectionModels)) ?? misuse('flag-required', { flag: 'model' });
    const { settings, remarks } = settingsFrom(call, projectionModel(chosen));
    const { evaluation, warnings } = await evaluationFrom(call, sectionFrom(call, chosen, settings));
    const { model, ages, years, cohorts, statistics, parameters, starts } = await chosenFitOf(evaluation);
    const { indices, likelihood, ...central } = await forecastOf(evaluation);
    const risks = simulationSettingsOf(evaluation);
    const forecast = forecastRates(await projectionOf(evaluation), 0.95, risks['drift-risk'] === true);
    warnings.push(...remarks, ...(await extentOf(evaluation)).warnings, ...central.warnings);

    const simulates = call.has('simulate') || risks.bootstrap !== 'none' || risks.jumps === true;
    const simulation = simulates ? await simulationOf(evaluation, forecast) : undefined;
    if (simulates) warnings.push(...(await bootstrapWarningsOf(evaluation)));
    const tested = call.has('back-test') ? valueOf((await backTestsOf(evaluation))[0].outcome) : undefined;
    const backTest = tested && { bias: tested.bias, error: tested.error, coverage: tested.coverage };
    const out = call.text('out');
    if (out !== undefined) {
      const closed = await closedProjectionOf(evaluation, false);
      await writeTable(out, closed.table, call.words);
      warnings.push(...closed.warnings.filter(({ code }) => !warnings.some((known) => known.code === code)));
    }

    const rate = likelihood === 'central' ? 'm' : 'q';
    const rows = forecast.map((row, cell) => ({
      ...row,
      ...Object.fromEntries(
        simulation?.rates[cell].quantiles.map((value, i) => [`p=${fanProbabilities[i]}`, value]) ?? [],
      ),
    }));
    return {
      json: {
        model,
        converged: true,
        rate,
        statistics,
        parameters: { ages, years, cohorts, ...parameters },
        starts,
        indices: indices.map(({ name, order, coefficients, variance, logLikelihood, aic }) => ({
          name,
          order,
          coefficients,
          variance,
          logLikelihood,
          aic,
        })),
        fitted: years.flatMap((year, t) => ages.map((age, x) => ({ age, year, rate: central.rates[t][x] }))),
        forecast,
        simulation,
        backTest,
      },
      text: `${textFacts({ model, rate, ...statistics, ...backTest })}\n\n${textTable(rows)}`,
      warnings,
      evaluation,
    };
  },
};
