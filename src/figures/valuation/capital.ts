import type { Capital } from '../../engine/valuation/solvency/capital';
import { lifeRisks } from '../../engine/valuation/solvency/settings';
import type { Words } from '../../i18n/words';
import { axis, figure, type Figure } from '../figure';
import { colours } from '../theme';
import { bridgeFigure, moneyAxis } from './money';

export function chargesFigure(words: Words, { charges, diversification, life }: Capital): Figure {
  const bars = [
    ...lifeRisks
      .filter((risk) => charges[risk] > 0)
      .map((risk) => ({ name: words.t(`risk.${risk}`), amount: charges[risk] })),
    { name: words.t('capital.diversification'), amount: diversification },
    { name: words.t('capital.life'), amount: life, total: true },
  ];
  return bridgeFigure(words, bars, words.t('capital.charge'));
}

export function capitalRunOffFigure(words: Words, { runOff: { shares }, life }: Capital): Figure {
  const name = words.t('capital.life');
  return figure(
    words,
    [
      {
        type: 'bar',
        name,
        x: shares.map((_, year) => year),
        y: shares.map((share) => share * life),
        marker: { color: colours.accent },
      },
    ],
    { xaxis: axis(words.t('valuation.year-after'), { showgrid: false }), yaxis: moneyAxis(words, name) },
  );
}
