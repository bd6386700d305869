import type { Flow } from '../../engine/experience/summary';
import { exposureName, pyramidFigure, yearFigure } from '../../figures/experience/portrait-figures';
import type { ExperienceResults } from '../../study/report/stages';
import { chart, list, paragraph, presented, section, table, type Column, type Draft } from '../document';
import { failureOf, warnings, type Context, type Writer } from './context';
import { fileFacts } from './files';
import { dataWarnings, referenceSentence, volumeSentence } from './sentences';

function audit({ words, t }: Context, { findings }: ExperienceResults['facts']): Draft {
  const found = findings.filter(({ count }) => count > 0);
  const clear = findings.filter(({ count }) => count === 0).map(({ rule }) => t(`audit.${rule}`));
  const used = [...new Set(found.map(({ treatment }) => treatment))];
  return [
    paragraph(
      found.length > 0
        ? t('dossier.audit.found', { total: findings.length, count: found.length })
        : t('dossier.audit.clean', { total: findings.length }),
    ),
    table(
      t('dossier.audit.table'),
      [
        [t('dossier.audit.rule'), ({ rule }) => t(`audit.${rule}`), 'words'],
        [t('dossier.audit.meaning'), ({ rule }) => t(`audit.${rule}.summary`), 'words'],
        [t('audit.rows'), ({ count }) => words.number(count, 0)],
        [t('dossier.audit.treatment'), ({ treatment }) => t(`treatment.${treatment}`), 'words'],
      ],
      found,
    ),
    paragraph(
      used.map((id) =>
        t('finishing.remark', { name: t(`treatment.${id}`), remark: t(`treatment.${id}.effect`) }),
      ),
      'aside',
    ),
    clear.length > 0 &&
      paragraph(t('dossier.audit.clear', { rules: clear.join(t('dossier.separator')) }), 'aside'),
  ];
}

function reconciliation({ words, t, names }: Context, facts: ExperienceResults['facts']): Draft {
  const { read, steps, used, timeUnit } = facts.reconciliation;
  const lines = [
    { step: 'read', sign: 1, flow: read },
    ...steps.map((flow) => ({ step: flow.step, sign: -1, flow })),
    { step: 'used', sign: 1, flow: used },
  ];
  function figures(header: string, field: keyof Flow): Column<(typeof lines)[number]> {
    const decimals = lines.every(({ flow }) => Number.isInteger(flow[field])) ? 0 : 1;
    return [header, ({ sign, flow }) => words.number(sign * flow[field], decimals)];
  }
  const years = facts.layout === 'ages' ? t('data.exposure.year') : exposureName(words, facts);
  return presented(
    t('audit.reconciliation'),
    table(
      t('dossier.reconciliation.table'),
      [
        [t('audit.step'), ({ step }) => t(`audit.${step}`), 'words'],
        figures(t('audit.rows'), 'rows'),
        figures(names.events, 'deaths'),
        figures(timeUnit === 'days' ? t('audit.days') : years, 'time'),
      ],
      lines,
      ({ sign }) => sign > 0,
    ),
  );
}

function portfolio(context: Context, portrait: NonNullable<ExperienceResults['portrait']>): Draft {
  const { words, t, names } = context;
  const { total, byYear, scale } = portrait;
  const compared = total.versusReference !== null;
  const mix = [
    t(`dossier.mean.${scale}`, { mean: words.number(total.meanPosition, 1) }),
    ...(total.maleShare === null ? [] : [t('dossier.male-share', { share: total.maleShare })]),
  ];
  return [
    chart(t(`dossier.pyramid.${scale}`), pyramidFigure(words, portrait, 'exposure'), 240, mix.join(' ')),
    byYear.length > 1 && [
      chart(
        t(compared ? 'data.ratio-by-year' : 'data.by-year'),
        yearFigure(words, portrait),
        260,
        referenceSentence(context),
      ),
      table(
        t('data.year-table'),
        [
          [t('axis.year'), ({ year }) => String(year), 'words'],
          total.lives !== null && [t('data.lives'), ({ lives }) => words.number(lives, 0)],
          [exposureName(words, portrait), ({ exposure }) => words.number(exposure, 0)],
          [names.events, ({ deaths }) => words.number(deaths, 0)],
          [t(`data.mean.${scale}`), ({ meanPosition }) => words.number(meanPosition, 1)],
          compared && [
            t(`data.ratio.${portrait.weight}`),
            (row) => words.percent(row.versusReference?.ratio),
          ],
        ],
        byYear,
      ),
    ],
    warnings(words, portrait.referenceNotices),
  ];
}

export const dataChapter: Writer = (context) => {
  const { words, t, study, results, experience, note } = context;
  if (!results.experience) return null;
  const sources = section(t('dossier.sources'), [
    paragraph(t('dossier.sources.text')),
    fileFacts(words, study.sources.files),
  ]);
  if (!experience) return [failureOf(words, results.experience), note('data'), sources];
  const { facts, reading, portrait } = experience;
  return [
    paragraph([t(`dossier.layout.${facts.layout}`), volumeSentence(context)]),
    note('data'),
    warnings(words, dataWarnings(context)),
    sources,
    section(t('dossier.assumptions'), [
      list([...(reading ?? []), ...facts.assumptions].map(words.notice)),
      !reading && paragraph(t('dossier.assumptions.absent'), 'aside'),
    ]),
    section(t('dossier.audit'), audit(context, facts)),
    section(t('audit.reconciliation'), reconciliation(context, facts)),
    section(t('dossier.portfolio'), portrait && portfolio(context, portrait)),
  ];
};
