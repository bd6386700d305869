import { list, paragraph, presented, section } from '../document';
import type { Writer } from './context';

export const planChapter: Writer = ({ t, study, experience, final, subject, mortality, levels, note }) => {
  if (!experience || !final) return note('monitoring');
  const { level } = study.experience.crude;
  const { frozen } = study.monitoring;
  const statistics = list([
    t('dossier.plan.ratio', { level }),
    t(`dossier.plan.groups.${subject.scale}`),
    levels.length > 0 && t('dossier.plan.segments'),
    t('dossier.plan.trend'),
    t('dossier.plan.mix'),
    t(`dossier.plan.trigger.${study.finishing.cover}`),
  ]);
  return [
    paragraph([
      t('dossier.plan.text'),
      frozen ? t('dossier.plan.frozen', { date: frozen.date }) : t('dossier.plan.not-frozen'),
    ]),
    presented(t('dossier.plan'), statistics),
    note('monitoring'),
    mortality &&
      section(t('dossier.validity'), [
        paragraph(t('dossier.validity.caution'), 'warning', t('dossier.validity.second-hand')),
        list([t('dossier.validity.annual'), t('dossier.validity.lapse'), t('dossier.validity.longest')]),
      ]),
  ];
};
