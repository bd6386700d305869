import { projectionModel } from '../../engine/projection/models/registry';
import { fanProbabilities } from '../../engine/projection/simulation/watch';
import { annuitantRows } from '../../figures/projection/annuitants';
import { fanKey, rateFans } from '../../figures/projection/fans';
import { modelName } from '../../figures/projection/names';
import { residualLimit, residualSurface } from '../../figures/projection/surfaces';
import {
  distributionFigure,
  generationCurves,
  positioningFigure,
  tableExtent,
} from '../../figures/projection/tables';
import type { Words } from '../../i18n/words';
import type { SegmentProjection } from '../../study/projection/summary';
import { chart, facts, formula, paragraph, section, table, type Column, type Draft } from '../document';
import { projectionChoices, projectionComparison, projectionRemarks } from '../projection';
import { failureOf, reasonOf, valueIn, type Context, type Writer } from './context';

type Row = (string | number | null)[];

function figures(
  caption: string,
  headers: string[],
  rows: Row[],
  show: (value: number | null, place: number) => string,
  isStrong?: (row: Row) => boolean,
) {
  const columns = headers.map((header, place): Column<Row> => [
    header,
    ({ [place]: value }) => (typeof value === 'string' ? value : show(value, place)),
    typeof rows[0][place] === 'string' ? 'words' : undefined,
  ]);
  return table(caption, columns, rows, isStrong);
}

function modelBlocks({ words, t, study }: Context, summary: SegmentProjection): Draft {
  const { chosen, reason } = study.projection;
  const name = modelName(words, chosen);
  const { headers, rows } = projectionComparison(words, summary);
  const show = (value: number | null, place: number) =>
    place < 5 ? words.number(value, 0) : words.percent(value);
  const fit = valueIn(summary.fit);
  return [
    paragraph(
      [t(`projection-model.${chosen}.summary`), `${t(`projection-model.${chosen}.reference`)}.`],
      'plain',
      t('dossier.lead', { text: name }),
    ),
    formula(projectionModel(chosen).formula),
    reasonOf(words, reason),
    paragraph(t('projection.dossier.comparison', { year: summary.backTestYear })),
    figures(t('projection.models'), headers.slice(0, -1), rows, show, ([model]) => model === name),
    rows.map(
      (row) =>
        row[0] !== name &&
        paragraph(String(row.at(-1)), 'aside', t('dossier.lead', { text: String(row[0]) })),
    ),
    fit &&
      chart(
        `${t('projection.residuals')} · ${name}`,
        residualSurface(words, fit, residualLimit([fit])),
        240,
        t('projection.dossier.residuals'),
      ),
  ];
}

function tableBlocks(words: Words, { table: closed, positioning, annuitants }: SegmentProjection): Draft {
  const { t } = words;
  const [result, relation, lives] = [valueIn(closed), valueIn(positioning), valueIn(annuitants)];
  const distributions = lives && annuitantRows(words, lives);
  return [
    relation && [
      paragraph(t('projection.positioning.text')),
      formula(String.raw`\operatorname{logit} q_{x,t} = a + b \operatorname{logit} q^*_{x,t}`),
      chart(
        t('projection.positioning.chart', { first: relation.years[0], last: relation.years[1] }),
        positioningFigure(words, relation),
      ),
    ],
    result &&
      chart(
        t(relation ? 'projection.table.positioned' : 'projection.table.population'),
        generationCurves(words, result.table, result.pivot),
        260,
        tableExtent(words, result),
      ),
    lives &&
      distributions && [
        chart(
          t('projection.expectancy', { age: lives.age }),
          distributionFigure(words, lives, 'expectancy'),
          190,
        ),
        figures(
          t('projection.annuitants', { age: lives.age, year: lives.year }),
          distributions.headers,
          distributions.rows,
          (value) => words.number(value, 2),
        ),
      ],
  ];
}

/** All lives, then each sex of a study split by sex, each with a way to put its name before a text. */
function projectionsIn({ t, results: { projection } }: Context) {
  if (!projection) return [];
  const bySex = (valueIn(projection)?.bySex ?? []).map(({ segment, outcome }) => ({
    outcome,
    named: (remark: string) => t('finishing.remark', { name: t(`projection.sex.${segment}`), remark }),
  }));
  const all: (typeof bySex)[number] = { outcome: projection, named: (text) => text };
  return [all, ...bySex];
}

function findingOf({ words, t, study }: Context, summary: SegmentProjection | null): string | null {
  const lives = valueIn(summary?.annuitants);
  if (!summary || !lives) return null;
  const { central, quantiles } = (lives.portfolio ?? lives.population).expectancy;
  const [lower, upper] = [0.025, 0.975].map((level) =>
    words.number(quantiles[fanProbabilities.indexOf(level)], 1),
  );
  return t(lives.portfolio ? 'projection.dossier.finding.portfolio' : 'projection.dossier.finding', {
    model: modelName(words, study.projection.chosen),
    years: summary.years.join('–'),
    age: lives.age,
    year: lives.year,
    central: words.number(central, 1),
    lower,
    upper,
  });
}

export function projectionFindings(context: Context): string[] {
  return projectionsIn(context).flatMap(({ outcome, named }) => {
    const finding = findingOf(context, valueIn(outcome));
    return finding ? [named(finding)] : [];
  });
}

/** What holds for all lives is not said again for each sex. */
export function projectionConcerns(context: Context): string[] {
  const { words, t, study, results } = context;
  const summary = valueIn(results.projection);
  if (!summary) return [];
  const shared = projectionRemarks(words, study, summary);
  const bySex = projectionsIn(context)
    .slice(1)
    .flatMap(({ outcome, named }) =>
      (outcome.ok ? projectionRemarks(words, study, outcome.value) : [words.notice(outcome.failure)])
        .filter((remark) => !shared.includes(remark))
        .map(named),
    );
  return [...shared, ...bySex].map((remark) =>
    t('finishing.remark', { name: t('dossier.projection'), remark }),
  );
}

function segmentBlocks(
  context: Context,
  summary: SegmentProjection,
  named: (title: string) => string,
): Draft {
  const { words, t, study } = context;
  const [forecast, fan] = [valueIn(summary.forecast), valueIn(summary.fan)];
  const choices = projectionChoices(words, study, summary);
  return [
    projectionRemarks(words, study, summary).map((remark) => paragraph(named(remark), 'warning')),
    section(named(t('step.projection.models')), modelBlocks(context, summary)),
    section(
      named(t('step.projection.forecast')),
      forecast &&
        chart(
          t('projection.rates'),
          rateFans(words, forecast, fan, study.projection.age),
          300,
          fan ? fanKey(words, fan) : '',
        ),
    ),
    section(named(t('step.projection.tables')), tableBlocks(words, summary)),
    section(
      named(t('common.settings')),
      facts(
        choices.map(([label, value]) => [
          label,
          typeof value === 'number' && !Number.isInteger(value) ? words.number(value) : String(value),
        ]),
      ),
    ),
  ];
}

export const projectionChapter: Writer = (context) =>
  projectionsIn(context).map(({ outcome, named }, place) => {
    if (outcome.ok) return segmentBlocks(context, outcome.value, named);
    const failure = failureOf(context.words, outcome);
    return place === 0 ? failure : section(named(context.t('step.projection')), failure);
  });
