import type { Data } from 'plotly.js';
import { accountLines, type AccountYear } from '../../engine/valuation/accounts';
import type { Words } from '../../i18n/words';
import { axis, figure, type Figure } from '../figure';
import { colours, seriesColour } from '../theme';
import { moneyAxis } from './money';

const inflows: readonly string[] = ['opening', 'premiums', 'interest', 'closing'];

/** Signed, so that each row adds up from left to right. A line that is always nil is left out. */
export function accountColumns({ t }: Words, years: AccountYear[]) {
  return accountLines
    .filter((line) => line === 'closing' || years.some((year) => year[line] !== 0))
    .map((line) => ({
      line,
      header: t(`account.${line}`),
      value: (year: AccountYear) => (inflows.includes(line) ? year[line] : -year[line]),
    }));
}

const palette = { premiums: 2, interest: 5, loadings: 4, penalties: 7, claims: 0, surrenders: 1, capital: 3 };

/** The balance from the valuation date to run-off, over what moves it. */
export function accountsFigure(words: Words, years: AccountYear[]): Figure {
  const x = years.map(({ year }) => year + 1);
  const moves = accountColumns(words, years).flatMap(({ line, header, value }): Data[] =>
    line === 'opening' || line === 'closing'
      ? []
      : [
          {
            type: 'bar',
            name: header,
            x,
            y: years.map(value),
            marker: { color: seriesColour(palette[line]) },
          },
        ],
  );
  const balance: Data = {
    type: 'scatter',
    mode: 'lines',
    name: words.t('account.balance'),
    x: [0, ...x],
    y: [years[0].opening, ...years.map(({ closing }) => closing)],
    line: { color: colours.ink, width: 2 },
  };
  return figure(words, [...moves, balance], {
    barmode: 'relative',
    hovermode: 'x unified',
    xaxis: axis(words.t('valuation.year-after'), { showgrid: false }),
    yaxis: moneyAxis(words, words.t('capital.amount')),
  });
}
