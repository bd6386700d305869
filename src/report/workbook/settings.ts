import { chosenSteps, methodOfStep, type ChosenStep } from '../../engine/finishing/steps';
import { modelNamed } from '../../engine/graduation/registry';
import { marginText } from '../../figures/finishing/describe';
import { candidateName, namesOf } from '../../figures/names';
import { describeTable } from '../../figures/tables/describe';
import type { WrittenCell } from '../../formats/write-csv';
import type { Words } from '../../i18n/words';
import type { Study } from '../../study/document';
import type { SegmentResults, TableResults } from '../../study/finishing/results';
import { chosenCandidate } from '../../study/graduation/candidates';
import { conventionFacts } from '../chapters/conventions';
import { crudeFacts } from '../chapters/crude-rates';
import { declaredLines } from '../declared';
import { segmentTitle } from '../titles';
import type { SheetGroup } from './sheet';

export type Line = [label: string, value: WrittenCell];
type Part = [title: string, lines: (Line | false | null | undefined | '')[]];

function studyParts(words: Words, { study, experience, segments: [{ observed }] }: TableResults): Part[] {
  const { t } = words;
  const { crude, treatments } = study.experience;
  const { significance, pooling } = study.validation;
  const remarks = [...experience.assumptions, ...experience.warnings];
  return [
    [
      t('workbook.study'),
      [
        [t('workbook.simulated'), t(study.simulated ? 'common.yes' : 'common.no')],
        ...study.sources.files.map(({ name, hash }): Line => [
          t('workbook.file'),
          `${name} (SHA-256 ${hash})`,
        ]),
        ...conventionFacts({ words, t, study, subject: experience }, experience, observed?.maleShare),
        ...Object.entries(treatments).map(([rule, treatment]): Line => [
          t(`audit.${rule}`),
          t(`treatment.${treatment}`),
        ]),
        ...remarks.map((remark): Line => [t('workbook.remark'), words.notice(remark)]),
      ],
    ],
    [
      t('step.rates'),
      [
        observed && [t('workbook.estimator'), t(`estimator.${observed.crude.estimator}`)],
        ...crudeFacts(words, crude),
      ],
    ],
    [
      t('workbook.tests'),
      [
        [t('validation.significance'), words.percent(significance, 1)],
        [t('validation.pooling'), t(pooling ? 'common.yes' : 'common.no')],
      ],
    ],
  ];
}

function modelPart(words: Words, study: Study): Part[] {
  const candidate = chosenCandidate(study);
  if (!candidate) return [];
  const owner = `model.${candidate.model}`;
  const lines: Part[1] = [
    [words.t('workbook.method'), words.t(owner)],
    candidate.name && [
      words.t('validation.candidate'),
      candidateName(words, study.graduation.candidates, candidate),
    ],
    ...declaredLines(words, owner, modelNamed(candidate.model).settings, candidate.settings),
    candidate.reason && [words.t('workbook.reason'), candidate.reason],
  ];
  return [[words.t('workbook.graduation'), lines]];
}

function stepPart(words: Words, { finishing, experience }: Study, step: ChosenStep): Part {
  const { t } = words;
  const choice = finishing[step];
  const method = methodOfStep(step, choice.method, experience);
  const owner = `${step}.${method?.id ?? 'none'}`;
  const { table, scale } = finishing.trend;
  return [
    t(`finishing.step.${step}`),
    [
      [t('workbook.method'), t(owner)],
      owner === 'trend.table' && [
        t('finishing.trend.table'),
        table ? describeTable(words, table) : t('finishing.trend.reference'),
      ],
      owner === 'trend.scale' && [t(owner), scale?.name],
      step === 'margin' && method && [t('finishing.direction'), t(`finishing.direction.${finishing.cover}`)],
      ...(method ? declaredLines(words, owner, method.settings, choice.settings) : []),
      'reason' in choice && choice.reason && [t('workbook.reason'), choice.reason],
    ],
  ];
}

function resultPart(words: Words, study: Study, { segment, final, observed }: SegmentResults): Part {
  const { t } = words;
  const title = t('workbook.result-of', { segment: segmentTitle(words, study, segment) });
  if (!final.ok) return [title, [[t('workbook.no-table'), words.notice(final.failure)]]];
  const { fitted, date, closure, margin, warnings } = final.value;
  const fit = observed?.comparison.candidates.find(({ chosen }) => chosen)?.fit;
  const parameters = (step: string, values: [string, number][]) =>
    values.map(([name, value]): Line => [`${step} · ${name}`, value]);
  return [
    title,
    [
      [namesOf(words, study.experience).positions, fitted.join('–')],
      date !== null && [t('finishing.date'), date],
      ...parameters(t('workbook.graduation'), fit?.parameters.map(({ name, value }) => [name, value]) ?? []),
      ...Object.entries(fit?.found ?? {}).map(([key, value]): Line => [
        `${t('workbook.graduation')} · ${key}`,
        typeof value === 'number' ? value : String(value),
      ]),
      closure && [t('setting.pivot'), closure.pivot],
      ...parameters(t('finishing.step.closure'), Object.entries(closure?.parameters ?? {})),
      margin && [t('finishing.step.margin'), marginText(words, margin)],
      ...warnings.map((warning): Line => [t('workbook.remark'), words.notice(warning)]),
    ],
  ];
}

export const settingsSheets: SheetGroup = (words, results) => {
  const { t } = words;
  const { study, segments } = results;
  const parts = [
    ...studyParts(words, results),
    ...modelPart(words, study),
    ...chosenSteps.map((step) => stepPart(words, study, step)),
    ...segments.map((segment) => resultPart(words, study, segment)),
  ];
  const columns = [
    { header: t('workbook.step') },
    { header: t('workbook.setting') },
    { header: t('workbook.value'), width: 80 },
  ];
  const rows = parts.flatMap(([title, lines]) => lines.flatMap((line) => (line ? [[title, ...line]] : [])));
  return [{ name: t('workbook.settings'), columns, rows }];
};
