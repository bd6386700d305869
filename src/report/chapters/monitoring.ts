import {
  groupFigure,
  groupName,
  groupRows,
  mixFigure,
  ratioText,
  trendSentence,
} from '../../figures/monitoring/monitoring-figures';
import { namesOf } from '../../figures/names';
import type { Words } from '../../i18n/words';
import type { Study } from '../../study/document';
import type { MonitoringResults } from '../../study/monitoring/stages';
import { chart, facts, list, paragraph, present, presented, section, type Draft } from '../document';
import { failureOf, warnings, type Writer } from './context';
import { fileFacts } from './files';
import { departuresSentence, ratioTable } from './ratios';

const verdictText = (words: Words, { prudence, overall, level }: MonitoringResults) =>
  words.t(`monitoring.prudence.${prudence}.text`, { ratio: ratioText(words, overall), level });

const verdictLead = ({ t }: Words, { prudence }: MonitoringResults) =>
  t('dossier.lead', { text: t(`monitoring.prudence.${prudence}`) });

export function monitoringVerdict(words: Words, results: MonitoringResults): string {
  return `${words.t('dossier.lead', { text: words.t('dossier.monitoring') })} ${verdictLead(words, results)} ${verdictText(words, results)}`;
}

export function monitoringBlocks(words: Words, { monitoring }: Study, results: MonitoringResults): Draft {
  const { t } = words;
  const { frozen, extract, notes } = monitoring;
  const { period, overall, beforeMargin, byAmounts, prudence, level, meanPosition, reconciliation } = results;
  const groups = results.groups.map((group) => ({
    group,
    name: groupName(words, results, group),
    rows: groupRows(words, group),
  }));
  const means = { before: words.number(meanPosition.before, 1), now: words.number(meanPosition.now, 1) };
  const safe = prudence === 'holds' || prudence === 'holds-weakly';
  return [
    frozen &&
      paragraph([t('dossier.monitoring.text', { date: frozen.date }), t(`dossier.prudent.${frozen.cover}`)]),
    paragraph(verdictText(words, results), safe ? 'plain' : 'warning', verdictLead(words, results)),
    presented(
      t(`monitoring.prudence.${prudence}`),
      facts([
        period && [t('data.period'), `${words.date(period.from)} – ${words.date(period.to)}`],
        [t(`data.exposure.${results.unit}`), words.number(results.exposure, 0)],
        [
          t('monitoring.counts', { events: namesOf(words, results).events }),
          `${words.number(overall.deaths, 0)} / ${words.number(overall.expected, 1)}`,
        ],
        [t('monitoring.by-lives'), ratioText(words, overall)],
        beforeMargin && [t('monitoring.before-margin'), ratioText(words, beforeMargin)],
        byAmounts && [t('dossier.monitoring.by-amounts'), ratioText(words, byAmounts)],
        [t('dossier.monitoring.trend'), trendSentence(words, results)],
      ]),
    ),
    warnings(words, results.warnings),
    section(t('monitoring.ratio'), [
      groups
        .filter(({ group, rows }) => rows.length > 1 && (group.by === 'year' || group.by === 'position'))
        .map((each) =>
          chart(
            t('monitoring.ratio-by', { by: each.name }),
            groupFigure(words, results, each.group),
            190,
            departuresSentence(words, each, level),
          ),
        ),
      ratioTable(words, overall, groups, level),
    ]),
    section(
      t('monitoring.mix'),
      chart(
        t('monitoring.mix.axis'),
        mixFigure(words, results),
        240,
        t(`monitoring.mean.${results.scale}`, means),
      ),
    ),
    section(t('monitoring.extract'), [
      paragraph([
        t('dossier.monitoring.rows', { read: reconciliation.read.rows, used: reconciliation.used.rows }),
        t('dossier.sources.text'),
      ]),
      fileFacts(words, extract.files),
      list(present(results.assumptions.map(words.notice))),
    ]),
    section(
      t('monitoring.notes'),
      paragraph(notes, 'quote') || paragraph(t('dossier.monitoring.no-conclusion'), 'aside'),
    ),
  ];
}

export const monitoringChapter: Writer = ({ words, study, results: { monitoring } }) =>
  monitoring?.ok ? monitoringBlocks(words, study, monitoring.value) : failureOf(words, monitoring);
