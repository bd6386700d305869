import type { Data } from 'plotly.js';
import type { Words } from '../../i18n/words';
import { axis, figure, type Axis, type Figure } from '../figure';
import { colours, seriesColour } from '../theme';
import { money, signedMoney } from './names';

export const moneyAxis = (words: Words, title: string, more: Axis = {}): Axis =>
  axis(title, {
    exponentformat: words.language === 'fr' ? 'SI' : 'B',
    separatethousands: true,
    hoverformat: ',.0f',
    zeroline: true,
    ...more,
  });

export const namesAxis = (more: Axis = {}): Axis => axis('', { type: 'category', showgrid: false, ...more });

export interface Bridge {
  name: string;
  amount: number;
  /** A level, drawn from zero; the other bars move on from where the last one ended. */
  total?: boolean;
}

/** A waterfall, from the top down so that its names read in any language. Each bar carries its amount. */
export function bridgeFigure(words: Words, bars: Bridge[], title: string): Figure {
  let level = 0;
  const base = bars.map(({ amount, total }) => {
    const from = total ? 0 : level;
    level = from + amount;
    return from;
  });
  const y = bars.map(({ name }) => name.replace(', ', ',<br>'));
  const ends = bars.flatMap(({ amount }, index) => [base[index], base[index] + amount]);
  const [low, high] = [Math.min(0, ...ends), Math.max(0, ...ends)];
  const colour = ({ amount, total }: Bridge) => (total ? colours.accent : seriesColour(amount > 0 ? 1 : 2));
  const text = bars.map(({ amount, total }) => `\u00a0${(total ? money : signedMoney)(words, amount)}`);
  const data = [
    {
      type: 'bar',
      orientation: 'h',
      name: title,
      y,
      x: bars.map(({ amount }) => amount),
      base,
      marker: { color: bars.map(colour) },
      hoverinfo: 'skip',
    } as Data,
    {
      type: 'scatter',
      mode: 'text',
      y,
      x: bars.map(({ amount }, index) => Math.max(base[index], base[index] + amount)),
      text,
      textposition: 'middle right',
      textfont: { color: colours.ink },
      cliponaxis: false,
      hoverinfo: 'skip',
      meta: { table: false },
    } as Data,
  ];
  return figure(words, data, {
    showlegend: false,
    margin: { l: 8, r: 8 + 7 * Math.max(...text.map(({ length }) => length)), t: 8, b: 8 },
    xaxis: moneyAxis(words, title, {
      range: [low, high > low ? high : 1],
      showticklabels: false,
      showgrid: false,
      showline: false,
    }),
    yaxis: namesAxis({ autorange: 'reversed', ticksuffix: '\u00a0' }),
  });
}

const classes = 40;

/** A histogram of sorted amounts, with some levels marked. */
export function histogramFigure(
  words: Words,
  sorted: number[],
  title: string,
  marks: { name: string; amount: number }[],
): Figure {
  const [lowest, highest] = [sorted[0], sorted[sorted.length - 1]];
  const width = (highest - lowest) / classes || 1;
  const shares = new Array<number>(classes).fill(0);
  for (const value of sorted)
    shares[Math.min(classes - 1, Math.floor((value - lowest) / width))] += 100 / sorted.length;
  const top = 1.05 * Math.max(...shares);
  // A level far from the draws would flatten them into a line.
  const near = marks.filter(
    ({ amount }) => amount > lowest - classes * width && amount < highest + classes * width,
  );
  const name = words.t('valuation.share-of-draws');
  const data: Data[] = [
    {
      type: 'bar',
      name,
      x: shares.map((_, index) => lowest + (index + 0.5) * width),
      y: shares,
      marker: { color: colours.exposure },
      showlegend: false,
    },
    ...near.map(
      (mark, index): Data =>
        ({
          type: 'scatter',
          mode: 'lines',
          name: mark.name,
          x: [mark.amount, mark.amount],
          y: [0, top],
          line: {
            color: seriesColour(index),
            width: 2,
            dash: (['solid', 'dash', 'dot'] as const)[index % 3],
          },
          meta: { table: false },
        }) as Data,
    ),
  ];
  return figure(words, data, {
    bargap: 0.05,
    showlegend: true,
    xaxis: moneyAxis(words, title, { zeroline: false, nticks: 5, tickangle: 0 }),
    yaxis: axis(name, { hoverformat: '.1f' }),
  });
}
