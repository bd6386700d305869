import { facts, list, paragraph, presented, section } from '../document';
import type { Writer } from './context';
import { scopeFacts } from './conventions';
import { marginSentence } from './sentences';

export const conditionsChapter: Writer = (context) => {
  const { words, t, study, experience, final, subject, mortality, levels, span, note } = context;
  if (!experience || !final) return note('conditions');
  const { table, view } = final;
  const { cover } = study.finishing;
  const { weight } = experience.facts;
  const conditions = list([
    t('dossier.conditions.population'),
    levels.length > 0 ? t('dossier.conditions.segments') : t('dossier.conditions.mix'),
    subject.scale === 'age' &&
      t('dossier.conditions.basis', { basis: t(`data.basis.${table.basis}`).toLowerCase() }),
    t('dossier.conditions.observed', { span: span(view.observed) }),
    table.kind === 'generational'
      ? t('dossier.conditions.generational')
      : view.date !== null && t('dossier.conditions.date', { year: Math.floor(view.date) }),
    mortality && t(`dossier.conditions.cover.${cover}`),
    marginSentence(context),
    weight === 'lives' && t('dossier.conditions.lives'),
  ]);
  const scope = facts(scopeFacts(context));
  return [
    presented(t('dossier.conditions'), conditions),
    scope && [paragraph(t('dossier.conditions.scope')), scope],
    note('conditions'),
    mortality &&
      section(words.t('dossier.law'), [
        paragraph(t('dossier.law.text')),
        cover === 'annuity' && paragraph(t('dossier.law.floor')),
      ]),
  ];
};
