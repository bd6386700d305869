import type { Range } from '../../engine/experience/observations';
import { isMortalityByAge } from '../../engine/finishing/steps';
import type { Notice, Outcome } from '../../engine/notice';
import type { RateScale } from '../../figures/figure';
import { candidateName, namesOf } from '../../figures/names';
import type { Words } from '../../i18n/words';
import type { Candidate } from '../../study/graduation/section';
import type { NoteId } from '../../study/report/section';
import type { DossierResults, DossierSegment } from '../../study/report/stages';
import { fittedCandidates } from '../../study/validation/stages';
import { paragraph, type Draft } from '../document';
import { segmentTitle } from '../titles';

export const valueIn = <Value>(outcome: Outcome<Value> | null | undefined): Value | null =>
  outcome?.ok ? outcome.value : null;

/** The chosen candidate's fit in a segment; null without one. */
export function chosenIn(segment: DossierSegment | undefined) {
  const observed = valueIn(segment?.observed);
  return (observed && fittedCandidates(observed.comparison).find(({ chosen }) => chosen)) ?? null;
}

export function warnings(words: Words, notices: readonly Notice[]): Draft {
  return [...new Set(notices.map(words.notice))].map((sentence) => paragraph(sentence, 'warning'));
}

/** Says why a part is missing, if it was refused. */
export function failureOf(words: Words, outcome: Outcome<unknown> | null): Draft {
  return (
    outcome?.ok === false &&
    paragraph(words.notice(outcome.failure), 'warning', words.t('dossier.not-computed'))
  );
}

export function reasonOf({ t }: Words, reason: string): Draft {
  return paragraph(reason, 'quote', t('dossier.reason')) || paragraph(t('dossier.no-reason'), 'aside');
}

/** What every chapter writes from. Whatever is not by segment is that of all lives. */
export function contextOf(words: Words, results: DossierResults) {
  const { study } = results;
  const experience = valueIn(results.experience);
  const subject = experience?.facts ?? study.experience;
  const all = experience?.segments[0];
  const rateScale: RateScale = subject.scale === 'age' ? 'log' : 'linear';
  return {
    words,
    t: words.t,
    study,
    results,
    experience,
    subject,
    names: namesOf(words, subject),
    mortality: isMortalityByAge(subject),
    rateScale,
    observed: valueIn(all?.observed),
    chosen: chosenIn(all),
    final: valueIn(all?.final),
    /** The levels of the split, without all lives. */
    levels: experience?.segments.slice(1) ?? [],
    /** “ages 25 to 75”. */
    span: ([first, last]: Range) =>
      words.t(`dossier.span.${subject.scale === 'age' ? 'age' : subject.unit}`, { first, last }),
    /** “960 deaths”. */
    events: (count: number) => words.t(`dossier.events.${subject.measure}`, { count: Math.round(count) }),
    /** In the unit of the wording `axis.rate`. */
    rate: (q: number | null | undefined) => words.number(q && q * words.rateFactor, 3),
    nameOf: (candidate: Candidate) => candidateName(words, study.graduation.candidates, candidate),
    segmentName: (segment: string | null) => segmentTitle(words, study, segment),
    note: (id: NoteId) =>
      paragraph(study.report.notes[id] ?? '', 'quote', words.t(`dossier.note.${id}.lead`)),
  };
}

export type Context = ReturnType<typeof contextOf>;

export type Writer = (context: Context) => Draft;
