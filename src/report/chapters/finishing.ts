import { expectancyAges, type ClosureTrial } from '../../engine/finishing/comparisons';
import { methodOfStep, type ChosenStep } from '../../engine/finishing/steps';
import { closuresFigure } from '../../figures/finishing/closures';
import { comparisonFigure } from '../../figures/finishing/comparison';
import { estimationRiskFigure } from '../../figures/finishing/estimation-risk';
import { finalTableFigure } from '../../figures/finishing/final-table';
import { describeTable } from '../../figures/tables/describe';
import type { ClosuresView, ComparisonView, RiskView } from '../../study/finishing/views';
import { declaredLines } from '../declared';
import {
  chart,
  facts,
  paragraph,
  present,
  section,
  table,
  type Column,
  type Draft,
  type Fact,
} from '../document';
import { failureOf, reasonOf, valueIn, warnings, type Context, type Writer } from './context';
import { extentSentence, marginSentence } from './sentences';

function method(
  { words, t, study, subject, final }: Context,
  step: ChosenStep,
  more: (Fact | false | null)[] = [],
): Draft {
  const choice = study.finishing[step];
  const used = methodOfStep(step, choice.method, subject);
  if (!used) return null;
  const owner = `${step}.${used.id}`;
  return [
    paragraph(t(`${owner}.summary`), 'plain', t('dossier.lead', { text: t(owner) })),
    facts([...declaredLines(words, owner, used.settings, choice.settings, final?.view.found), ...more]),
  ];
}

/** Which line of a generational or select table a chart shows. */
function sliceSentence({ t }: Context, { slice }: Pick<ComparisonView, 'slice'>): string {
  if (!slice) return '';
  const line =
    slice.value === null
      ? t('finishing.slice.ultimate')
      : t(`finishing.slice.${slice.by}.line`, { value: slice.value });
  return t('dossier.slice', { line: line.toLowerCase() });
}

function closures(context: Context, view: ClosuresView): Draft {
  const { words, t } = context;
  const columns = expectancyAges.map((age, index): Column<ClosureTrial> => [
    t('finishing.e-at', { age }),
    ({ outcome }) => words.number(valueIn(outcome)?.e[index], 2),
  ]);
  const refused = view.trials.map(
    ({ method, outcome }) =>
      !outcome.ok &&
      t('finishing.remark', { name: t(`closure.${method}`), remark: words.notice(outcome.failure) }),
  );
  return [
    chart(t('finishing.closures.chart'), closuresFigure(words, view), 280, sliceSentence(context, view)),
    table(
      t('finishing.closures.table'),
      [[t('finishing.step.closure'), ({ method }) => t(`closure.${method}`), 'words'], ...columns],
      view.trials,
      ({ method }) => method === view.chosen,
    ),
    paragraph(refused, 'aside'),
  ];
}

/** About a dozen round positions. */
function sampled<Row extends { age: number }>(rows: Row[]): Row[] {
  const step = [1, 2, 5, 10].find((each) => rows.length / each <= 14) ?? 12;
  return rows.filter(({ age }) => age % step === 0);
}

function inForce(context: Context, view: ComparisonView): Draft {
  const { words, t, names, mortality, rateScale, rate } = context;
  const name = describeTable(words, view.choice, view.maleShare);
  const pair = (label: string, key: 'q' | 'e' | 'annuityDue', decimals: number) =>
    (['own', 'other'] as const).map((side): Column<ComparisonView['rows'][number]> => [
      t(`finishing.comparison.${side}`, { name: label }),
      (row) => (key === 'q' ? rate : words.number)(row[side]?.[key], decimals),
    ]);
  return [
    warnings(words, view.warnings),
    chart(
      t('dossier.in-force.chart', { name }),
      comparisonFigure(words, view, name, rateScale),
      280,
      sliceSentence(context, view),
    ),
    table(
      mortality
        ? t('finishing.comparison.table', { interest: view.interest })
        : t('finishing.comparison.chart'),
      [
        [names.position, ({ age }) => String(age)],
        ...pair(t('axis.rate'), 'q', 3),
        [t('finishing.comparison.ratio'), ({ ratio }) => words.percent(ratio)],
        ...(mortality ? [...pair('e', 'e', 2), ...pair('ä', 'annuityDue', 3)] : []),
      ],
      sampled(view.rows),
    ),
  ];
}

function risk(context: Context, view: RiskView): Draft {
  const { words, t, study, mortality } = context;
  const measured = (['q', 'e'] as const).filter(
    (column) => (mortality || column === 'q') && view.rows.some((row) => row[column]),
  );
  return [
    paragraph([t('dossier.risk.text', { draws: study.finishing.draws }), sliceSentence(context, view)]),
    warnings(words, view.warnings),
    measured.map((column) =>
      chart(t(`finishing.risk.chart.${column}`), estimationRiskFigure(words, view, column), 210),
    ),
  ];
}

export const finishingChapter: Writer = (context) => {
  const { words, t, study, experience, final, rateScale, levels } = context;
  if (!experience || !final) return null;
  const { view, closure } = final;
  const { trend, margin } = study.finishing;
  const [compared, spread] = [valueIn(experience.inForce), valueIn(experience.risk)];
  const parameters = Object.entries(closure?.parameters ?? {}).map(
    ([name, value]) => `${name} = ${words.significant(value, 6)}`,
  );
  const binding = view.margin?.bindingAge ?? null;
  return [
    paragraph([t('dossier.finishing.text'), levels.length > 0 && t('dossier.all-lives')]),
    chart(
      t('finishing.chart'),
      finalTableFigure(words, view, rateScale),
      320,
      present([extentSentence(context), sliceSentence(context, view)]).join(' '),
    ),
    warnings(words, view.warnings),
    section(t('finishing.step.extension'), method(context, 'extension')),
    section(
      t('finishing.step.trend'),
      method(context, 'trend', [
        trend.method === 'table' && [
          t('finishing.trend.table'),
          trend.table ? describeTable(words, trend.table) : t('finishing.trend.reference'),
        ],
        trend.method === 'scale' && trend.scale && [t('trend.scale'), trend.scale.name],
      ]),
    ),
    closure &&
      section(t('finishing.step.closure'), [
        method(context, 'closure', [
          parameters.length > 0 && [t('dossier.parameters'), parameters.join(t('dossier.separator'))],
        ]),
        reasonOf(words, study.finishing.closure.reason),
        experience.closures && closures(context, experience.closures),
      ]),
    section(t('dossier.margin'), [
      paragraph(marginSentence(context), view.margin ? 'plain' : 'warning'),
      method(context, 'margin', [binding !== null && [t('dossier.binding'), String(binding)]]),
      reasonOf(words, margin.reason),
    ]),
    section(t('step.table.risk'), [spread && risk(context, spread), failureOf(words, experience.risk)]),
    section(t('dossier.in-force'), [
      compared && inForce(context, compared),
      failureOf(words, experience.inForce),
    ]),
  ];
};
