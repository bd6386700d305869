import { closureNamed } from '../engine/finishing/closures/registry';
import type { Notice, Outcome } from '../engine/notice';
import { forecastSettings, projectionModel } from '../engine/projection/models/registry';
import { pickSettings, simulationSettings } from '../engine/projection/settings';
import { modelName } from '../figures/projection/names';
import type { Words } from '../i18n/words';
import type { Study } from '../study/document';
import type { SegmentProjection } from '../study/projection/summary';
import { declaredLines } from './declared';
import type { Line } from './workbook/settings';

/** The data and every choice of the Projection step, in words. */
export function projectionChoices(
  words: Words,
  { projection, seed }: Study,
  summary: SegmentProjection,
): Line[] {
  const { t } = words;
  const { data, files, chosen, settings, horizon, closure, interest, reason } = projection;
  const model = projectionModel(chosen);
  const declared = [...model.settings, ...forecastSettings(model), ...simulationSettings];
  const closureOwner = `closure.${closure.method}`;
  const relation = summary.positioning?.ok ? summary.positioning.value : null;
  const lines: (Line | false)[] = [
    [t('projection.source'), t(`projection.source.${data}`)],
    ...(data === 'files' ? files : []).map(({ name, hash }): Line => [
      t('workbook.file'),
      `${name} (SHA-256 ${hash})`,
    ]),
    data !== 'portfolio' && [t('projection.sex'), t(`projection.sex.${summary.sex}`)],
    [t('projection.ages'), summary.ages.join('–')],
    [t('projection.years'), summary.years.join('–')],
    [t('projection.model'), modelName(words, chosen)],
    [t('projection.horizon'), horizon],
    ...declaredLines(words, `projection-model.${chosen}`, declared, pickSettings(declared, settings)),
    [t('projection.seed'), seed],
    [t('projection.back-test.last'), summary.backTestYear],
    [t('projection.closure'), t(closureOwner)],
    ...declaredLines(words, closureOwner, closureNamed(closure.method).settings, closure.settings),
    [t('projection.interest'), words.percent(interest, 2)],
    ...(relation ? (['a', 'b'] as const).map((name): Line => [`Brass ${name}`, relation[name]]) : []),
    relation !== null && [
      t('projection.positioning.ratio'),
      words.percent(relation.deaths / relation.expected),
    ],
    reason !== '' && [t('workbook.reason'), reason],
  ];
  return lines.filter((line) => line !== false);
}

const noticesOf = (outcome: Outcome<{ warnings: Notice[] }> | null) =>
  outcome === null ? [] : outcome.ok ? outcome.value.warnings : [outcome.failure];

/** Every warning and failure that bears on the chosen model, each once. */
export function projectionRemarks(words: Words, { projection }: Study, summary: SegmentProjection): string[] {
  const { warnings, forecast, table, positioning, annuitants } = summary;
  const notices = [...warnings, ...[forecast, table, positioning, annuitants].flatMap(noticesOf)];
  const simulated = projection.data === 'sample' ? [words.t('projection.source.simulated')] : [];
  return [...simulated, ...new Set(notices.map(words.notice))];
}

/** One row for each model compared: its name, six figures, and its remarks. */
export function projectionComparison(words: Words, { models, backTests }: SegmentProjection) {
  const { t } = words;
  const headers = [
    t('projection.model'),
    t('projection.parameters'),
    t('projection.deviance'),
    'AIC',
    'BIC',
    t('projection.score.error'),
    t('projection.score.coverage'),
    t('projection.models.remarks'),
  ];
  const rows = models.map(({ model, outcome }, place) => {
    const fit = outcome.ok ? outcome.value : null;
    const tested = backTests[place].outcome;
    const score = tested.ok ? tested.value : null;
    const figures = [
      fit?.effectiveParameters,
      fit?.deviance,
      fit?.aic,
      fit?.bic,
      score?.error,
      score?.coverage,
    ];
    return [
      modelName(words, model),
      ...figures.map((figure) => figure ?? null),
      noticesOf(outcome).map(words.notice).join(' '),
    ];
  });
  return { headers, rows };
}
