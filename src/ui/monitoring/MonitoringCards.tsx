import { useState } from 'react';
import type { Grouped } from '../../engine/monitoring/monitor';
import {
  groupFigure,
  groupName,
  groupRows,
  mixFigure,
  ratioText,
  trendSentence,
} from '../../figures/monitoring/monitoring-figures';
import { namesOf } from '../../figures/names';
import type { MonitoringResults } from '../../study/monitoring/stages';
import { ChartCard } from '../charts/ChartCard';
import { Card } from '../controls/Card';
import { Select } from '../controls/choices';
import { Tiles, Verdict, type Fact } from '../controls/panel';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';

const tones = {
  holds: 'good',
  'holds-weakly': 'neutral',
  doubtful: 'neutral',
  breached: 'bad',
  thin: 'neutral',
} as const;

function GroupChart({ results, groups }: { results: MonitoringResults; groups: Grouped[] }) {
  const words = useWords();
  const [index, setIndex] = useState(0);
  const group = groups[index] ?? groups[0];
  if (!group) return null;
  const options = groups.map((one, value) => ({ value, label: groupName(words, results, one) }));
  return (
    <ChartCard
      title={
        groups.length > 1
          ? words.t('data.ratio-by')
          : words.t('monitoring.ratio-by', { by: groupName(words, results, group) })
      }
      figure={groupFigure(words, results, group)}
      height={210}
      actions={
        groups.length > 1 && (
          <Select
            bare
            label={words.t('monitoring.group')}
            options={options}
            value={groups.indexOf(group)}
            onChange={setIndex}
          />
        )
      }
    />
  );
}

function GroupsTable({ results }: { results: MonitoringResults }) {
  const words = useWords();
  const { t } = words;
  const rows = results.groups.flatMap((group) =>
    groupRows(words, group).map((row) => ({ ...row, group: groupName(words, results, group) })),
  );
  const percent = (key: 'ratio' | 'lower' | 'upper') => ({
    header: t(`monitoring.${key}`),
    value: (row: (typeof rows)[number]) => row[key],
    show: (row: (typeof rows)[number]) => words.percent(row[key]),
  });
  return (
    <TableCard
      title={t('monitoring.table')}
      rows={rows}
      columns={[
        { header: t('monitoring.group'), text: true, value: (row) => row.group },
        { header: t('monitoring.level'), text: true, value: (row) => row.label },
        { header: namesOf(words, results).events, value: (row) => row.deaths },
        { header: t('monitoring.expected'), value: (row) => row.expected, decimals: 1 },
        ...(['ratio', 'lower', 'upper'] as const).map(percent),
      ]}
    />
  );
}

export function MonitoringCards({ results }: { results: MonitoringResults }) {
  const words = useWords();
  const { t } = words;
  const { overall, beforeMargin, byAmounts, prudence, groups, meanPosition } = results;
  const names = namesOf(words, results);
  const facts: Fact[] = [
    [
      t('monitoring.counts', { events: names.events }),
      `${words.number(overall.deaths, 0)} / ${words.number(overall.expected, 1)}`,
    ],
    [t('monitoring.by-lives'), words.percent(overall.ratio)],
    ...(beforeMargin ? [[t('monitoring.before-margin'), words.percent(beforeMargin.ratio)] as Fact] : []),
    ...(byAmounts ? [[t('monitoring.by-amounts'), words.percent(byAmounts.ratio)] as Fact] : []),
  ];
  const isMain = ({ by }: Grouped) => by === 'year';
  return (
    <>
      <Tiles facts={facts} />
      <Card title={t('monitoring.verdict')}>
        <strong>
          <Verdict tone={tones[prudence]}>{t(`monitoring.prudence.${prudence}`)}</Verdict>
        </strong>
        <p>
          {t(`monitoring.prudence.${prudence}.text`, {
            ratio: ratioText(words, overall),
            level: results.level,
          })}{' '}
          {byAmounts && t('monitoring.amounts-text', { ratio: ratioText(words, byAmounts) })}{' '}
          {trendSentence(words, results)}
        </p>
      </Card>
      <div className="columns">
        <GroupChart results={results} groups={groups.filter(isMain)} />
        <GroupChart results={results} groups={groups.filter((group) => !isMain(group))} />
      </div>
      <ChartCard title={t('monitoring.mix')} figure={mixFigure(words, results)} height={250}>
        <p className="muted">
          {t(`monitoring.mean.${results.scale}`, {
            before: words.number(meanPosition.before, 1),
            now: words.number(meanPosition.now, 1),
          })}
        </p>
      </ChartCard>
      <GroupsTable results={results} />
    </>
  );
}
