import { exitDays } from '../engine/experience/audit/records';
import { rules, treatments } from '../engine/experience/audit/rules';
import { bandMethods } from '../engine/experience/crude-rates';
import { durationUnits } from '../engine/experience/cursor';
import { estimators, intervals } from '../engine/experience/estimators';
import { measures } from '../engine/experience/observations';
import { sexColumn, type Filter } from '../engine/experience/selection';
import { usualSubjects } from '../engine/experience/subject';
import { refuse, type Notice } from '../engine/notice';
import { ageBases } from '../engine/tables/table';
import { newStudy } from '../study/document';
import { batchEvaluation, type Evaluation } from '../study/evaluation';
import { experienceSection, type ExperienceSection } from '../study/experience/section';
import { experienceOf } from '../study/experience/stages';
import { misuse, type Call, type Flags } from './command';
import { sourceFlags, sourcesFrom } from './source-flags';

/** What is counted, over which period and lives, and how crude rates are estimated. */
export const experienceFlags: Flags = {
  from: 'DATE',
  to: 'DATE',
  estimator: 'ID',
  'exit-day': exitDays.join('|'),
  event: 'VALUE[,VALUE]',
  scale: 'age|duration',
  where: 'COLUMN=VALUE',
  sex: 'male|female|total',
  measure: 'ID',
  unit: durationUnits.join('|'),
  'age-basis': 'ID',
  weight: 'lives|amounts',
  'select-years': 'N',
  'entered-from': 'DATE',
  'only-ages': 'A-B',
  'late-factors': 'F[,F]',
  treat: 'RULE=TREATMENT',
  split: 'COLUMN',
  'entry-ages': 'A[,A]',
  interval: intervals.join('|'),
  level: 'P',
  band: bandMethods.join('|'),
  ...sourceFlags,
};

/** Values of one column are alternatives; different columns must all match. */
function filtersFrom(call: Call): Filter[] {
  const pairs = call.pairs('where');
  const filters = [...new Set(pairs.map(([column]) => column))].map((column) => ({
    column,
    values: pairs.filter(([other]) => other === column).map(([, value]) => value),
  }));
  const sex = call.choice('sex', ['male', 'female', 'total']) ?? 'total';
  return sex === 'total' ? filters : [...filters, { column: sexColumn, values: [sex] }];
}

function oneOf<Option extends string>(flag: string, value: string, options: readonly Option[]): Option {
  return (
    options.find((option) => option === value) ??
    misuse('flag-invalid', { flag, value, accepted: options.join(', ') })
  );
}

function listFrom(
  call: Call,
  flag: string,
  key: 'lateFactors' | 'entryAgeCuts',
  accepted: string,
): number[] | undefined {
  const value = call.text(flag);
  if (value === undefined) return undefined;
  const { data } = experienceSection.shape[key].safeParse(value.split(',').map(Number));
  return data ?? misuse('flag-invalid', { flag, value, accepted });
}

function experienceFrom(call: Call): ExperienceSection {
  const [from, to] = [call.date('from'), call.date('to')];
  if (from && to && from > to) misuse('period-empty', { from, to });
  const events = call.all('event').flatMap((values) => values.split(','));
  const measure = call.choice('measure', measures);
  return experienceSection.parse({
    from,
    to,
    measure,
    events: events.length > 0 ? events : null,
    scale: call.choice('scale', ['age', 'duration']) ?? usualSubjects[measure ?? 'death'].scale,
    unit: call.choice('unit', durationUnits),
    basis: call.choice('age-basis', ageBases),
    exitDay: call.choice('exit-day', exitDays),
    weight: call.choice('weight', ['lives', 'amounts']),
    filters: filtersFrom(call),
    enteredFrom: call.date('entered-from'),
    ages: call.range('only-ages'),
    selectYears: call.number('select-years', { min: 0, max: 100, integer: true }),
    lateFactors: listFrom(call, 'late-factors', 'lateFactors', '1 … 100'),
    split: call.text('split'),
    entryAgeCuts: listFrom(call, 'entry-ages', 'entryAgeCuts', '1 … 130'),
    treatments: Object.fromEntries(
      call
        .pairs('treat')
        .map(([rule, treatment]) => [oneOf('treat', rule, rules), oneOf('treat', treatment, treatments)]),
    ),
    crude: {
      estimator: call.choice('estimator', estimators),
      interval: call.choice('interval', intervals),
      level: call.number('level', { min: 0.5, max: 0.9999 }),
      band: call.choice('band', bandMethods),
    },
  });
}

/**
 * The study that the DATA operands and `experienceFlags` describe, with the other sections as given.
 * The warnings are what reading and counting assumed or found.
 */
export async function experienceEvaluation(
  call: Call,
  sections: Parameters<typeof newStudy>[0] = {},
): Promise<{ evaluation: Evaluation; warnings: Notice[] }> {
  const experience = experienceFrom(call);
  const { sources, files, warnings } = await sourcesFrom(call);
  const first = batchEvaluation(
    newStudy({ name: sources.files[0].name, ...sections, sources, experience }),
    files,
  );
  const found = await experienceOf(first);
  if (call.has('scale') && found.scale !== experience.scale)
    refuse('scale-fixed', { scale: `axis.${found.scale}` });
  // Aggregates decide the scale, and the events named decide the measure.
  const study = { ...first.study, experience: { ...experience, scale: found.scale, measure: found.measure } };
  call.words = call.words.about(study.experience);
  return {
    evaluation: { ...first, study },
    warnings: [...warnings, ...found.assumptions, ...found.warnings],
  };
}
