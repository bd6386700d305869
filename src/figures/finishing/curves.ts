import type { Data } from 'plotly.js';
import type { Range } from '../../engine/experience/observations';
import type { PeriodTable } from '../../engine/tables/table';
import type { Words } from '../../i18n/words';
import { inRateUnit } from '../figure';
import { colours } from '../theme';

export interface Stroke {
  color: string;
  width: number;
  dash?: 'dash' | 'dot';
}

export const agesOf = ({ firstAge, q }: PeriodTable) => q.map((_, index) => firstAge + index);

export function lineTrace(name: string, x: number[], y: (number | null)[], line: Stroke): Data {
  return { type: 'scatter', mode: 'lines', name, x, y, line };
}

/** At the ages that `shown` keeps. */
export function rateLine(
  words: Words,
  name: string,
  table: PeriodTable,
  line: Stroke,
  shown = (age: number) => age >= 0,
): Data {
  const ages = agesOf(table);
  return lineTrace(
    name,
    ages,
    inRateUnit(
      words,
      table.q.map((q, index) => (shown(ages[index]) ? q : null)),
    ),
    line,
  );
}

/** Solid over the ages that rest on the data, and dashed beyond. */
export function solidAndDashed(
  words: Words,
  names: [string, string],
  table: PeriodTable,
  [first, last]: Range,
  line: Stroke,
): Data[] {
  const [start, end] = [table.firstAge, table.firstAge + table.q.length - 1];
  const beyond = (age: number) => (age <= first && start < first) || (age >= last && end > last);
  return [
    rateLine(words, names[0], table, line, (age) => age >= first && age <= last),
    ...(start < first || end > last
      ? [rateLine(words, names[1], table, { ...line, dash: 'dash' }, beyond)]
      : []),
  ];
}

export function crudePoints(words: Words, crude: { age: number; q: number }[]): Data {
  return {
    type: 'scatter',
    mode: 'markers',
    name: words.t('finishing.crude'),
    x: crude.map(({ age }) => age),
    y: inRateUnit(
      words,
      crude.map(({ q }) => q),
    ),
    marker: { color: colours.ink, size: 4, opacity: 0.55 },
  };
}
