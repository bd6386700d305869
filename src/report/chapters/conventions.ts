import type { Experience } from '../../engine/experience/summary';
import { columnName, levelName, namesOf } from '../../figures/names';
import { describeOrigin, describeTable } from '../../figures/tables/describe';
import { referenceChoice } from '../../study/tables/stages';
import { facts, paragraph, present, type Fact } from '../document';
import type { Context, Writer } from './context';

type Scope = Pick<Context, 'words' | 't' | 'study'> & {
  subject: Pick<Experience, 'measure' | 'scale' | 'unit'>;
};

/** Whom the study leaves out. */
export function scopeFacts(context: Scope): Fact[] {
  const { words, t, study, subject } = context;
  const { filters, ages, enteredFrom, selectYears } = study.experience;
  return present<Fact>([
    ...filters.map(({ column, values }): Fact => [
      t('dossier.filter', { column: columnName(words, column) }),
      words.list(values.map((value) => levelName(words, column, value))),
    ]),
    ages && [t(`dossier.ages.${subject.scale}`), ages.join('–')],
    enteredFrom && [t('data.entered-from'), words.date(enteredFrom)],
    selectYears > 0 && [t('data.select-years'), String(selectYears)],
  ]);
}

/** What is counted and how, for the dossier and the workbook. */
export function conventionFacts(
  context: Scope,
  counted: Pick<Experience, 'period' | 'layout' | 'basis' | 'weight'>,
  maleShare?: number | null,
): Fact[] {
  const { words, t, study, subject } = context;
  const { period, layout, basis, weight } = counted;
  const { events, exitDay, lateFactors, split } = study.experience;
  const reference = referenceChoice(study);
  const eventName = (event: string) =>
    words.has(`import.cause.${event}`) ? t(`import.cause.${event}`) : event;
  return present<Fact>([
    [t('data.event'), t(`data.measure.${subject.measure}`)],
    events && [t('data.statuses'), words.list(events.map(eventName))],
    [t('dossier.scale'), namesOf(words, subject).position],
    subject.scale === 'age' && [t('data.basis'), t(`data.basis.${basis}`)],
    period && [t('data.period'), `${words.date(period.from)} – ${words.date(period.to)}`],
    layout === 'dates' && [t('data.exit-day'), t(`data.exit-day.${exitDay}`)],
    [t('dossier.weight'), t(`data.weight.${weight}`)],
    ...scopeFacts(context),
    lateFactors.length > 0 && [
      t('data.late-factors'),
      lateFactors.map((factor) => words.number(factor)).join(t('dossier.separator')),
    ],
    split && [t('segments.split'), columnName(words, split)],
    ...study.sources.statuses.map(({ value, cause }): Fact => [
      t('dossier.status-read', { value }),
      eventName(cause),
    ]),
    reference && [
      t('data.reference'),
      [describeTable(words, reference, maleShare), ...describeOrigin(words, reference)].join('\n'),
    ],
    [t('dossier.seed'), String(study.seed)],
  ]);
}

export const conventionsChapter: Writer = (context) => {
  const { t, study, experience, subject } = context;
  if (!experience) return null;
  const { layout, weight } = experience.facts;
  const { exitDay } = study.experience;
  const dated = layout === 'dates';
  return [
    facts(conventionFacts(context, experience.facts, experience.portrait?.total.maleShare)),
    paragraph([
      dated && t(`dossier.exit-day.${exitDay}`),
      dated && t('dossier.convention.period'),
      layout !== 'aggregates' && t('dossier.convention.censoring'),
    ]),
    paragraph([
      t('dossier.convention.exposure'),
      layout === 'aggregates' && t('dossier.convention.aggregates'),
      subject.scale === 'duration' && t(`dossier.convention.duration.${subject.unit}`),
      weight === 'amounts' && t('dossier.convention.amounts'),
    ]),
  ];
};
