import type { Data } from 'plotly.js';
import type { MixChange } from '../../engine/monitoring/mix';
import type { Grouped } from '../../engine/monitoring/monitor';
import type { ActualExpected } from '../../engine/validation/actual-expected';
import type { Words } from '../../i18n/words';
import type { MonitoringResults } from '../../study/monitoring/stages';
import { axis, chartText, figure, type Figure } from '../figure';
import { columnName as wordedColumn, levelName, namesOf } from '../names';
import { colours } from '../theme';
import { actualExpectedFigure } from '../validation/actual-expected-figure';

function columnName(words: Words, results: MonitoringResults, column: string | null): string {
  return column === null
    ? namesOf(words, results).position
    : column === 'sex'
      ? words.t('monitoring.by.sex')
      : wordedColumn(words, column);
}

export function groupName(words: Words, results: MonitoringResults, { by, column }: Grouped): string {
  return by === 'year' || by === 'amount'
    ? words.t(`monitoring.by.${by}`)
    : columnName(words, results, column);
}

export function groupRows(words: Words, { by, column, rows }: Grouped): Grouped['rows'] {
  return by === 'segment'
    ? rows.map((row) => ({ ...row, label: levelName(words, column, row.label) }))
    : rows;
}

export function groupFigure(words: Words, results: MonitoringResults, group: Grouped): Figure {
  const series = { name: words.t('monitoring.ratio'), colour: colours.accent, rows: groupRows(words, group) };
  return actualExpectedFigure(words, [series], chartText(groupName(words, results, group)));
}

function mixLabel(words: Words, results: MonitoringResults, { column, level }: MixChange): string {
  return column === 'sex'
    ? levelName(words, column, level)
    : `${columnName(words, results, column)} ${column === null ? level : levelName(words, column, level)}`;
}

export function mixFigure(words: Words, results: MonitoringResults): Figure {
  const x = results.mix.map((change) => chartText(mixLabel(words, results, change)).replaceAll(' ', '<br>'));
  const bars = (when: 'before' | 'now', color: string): Data => ({
    type: 'bar',
    name: words.t(`monitoring.mix.${when}`),
    x,
    y: results.mix.map((change) => 100 * change[when]),
    marker: { color },
  });
  return figure(words, [bars('before', colours.exposure), bars('now', colours.accent)], {
    xaxis: axis('', { type: 'category', showgrid: false }),
    yaxis: axis(words.t('monitoring.mix.axis'), { hoverformat: '.1f' }),
  });
}

export function ratioText(words: Words, { ratio, lower, upper }: ActualExpected): string {
  return `${words.percent(ratio)} (${words.number(lower === null ? null : 100 * lower, 1)} – ${words.percent(upper)})`;
}

export function trendSentence(words: Words, { trend, level }: MonitoringResults): string {
  if (!trend) return words.t('monitoring.trend.none');
  const [change, lower, upper] = [trend.change, trend.lower, trend.upper].map((value) =>
    words.signedPercent(value),
  );
  const key = trend.pValue < 1 - level ? 'monitoring.trend.clear' : 'monitoring.trend.unclear';
  return words.t(key, { change, lower, upper, p: words.pValue(trend.pValue) });
}
