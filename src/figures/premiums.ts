import type { Data } from 'plotly.js';
import { trendCurves } from '../engine/graduation/trend-curves';
import type { FittedLaw } from '../engine/premiums/law';
import type { Words } from '../i18n/words';
import { axis, figure, positionAxis, type Figure, type Values } from './figure';
import { triangleFigure } from './rates/triangle-figure';
import { colours, seriesColour } from './theme';

/** Persistency is shown in %. */
export const inLawUnit = ({ law }: Pick<FittedLaw, 'law'>, values: Values): Values =>
  values.map((value) => value && value * (law === 'persistency' ? 100 : 1));

/** The observed values and the four curves, the chosen one thicker. */
export function premiumLawFigure(words: Words, fit: FittedLaw): Figure {
  const { t } = words;
  const curves = fit.rivals.flatMap(({ curve, fitted, rSquared }): Data[] => {
    const chosen = curve === fit.curve;
    const line = {
      color: seriesColour(trendCurves.indexOf(curve)),
      width: chosen ? 3 : 1,
      dash: chosen ? 'solid' : 'dot',
    } as const;
    const name = `${t(`model.${curve}`)}, R² ${words.number(rSquared, 3)}`;
    return fitted
      ? [{ type: 'scatter', mode: 'lines', name, x: fit.durations, y: inLawUnit(fit, fitted), line }]
      : [];
  });
  const points: Data = {
    type: 'scatter',
    mode: 'markers',
    name: t('premiums.observed'),
    x: fit.durations,
    y: inLawUnit(fit, fit.values),
    marker: { color: colours.ink, size: 6 },
  };
  return figure(words, [...curves, points], {
    xaxis: positionAxis(t('names.duration.year')),
    yaxis: axis(t(`law.${fit.law}.axis`), { hoverformat: ',.4~r' }),
  });
}

export const premiumTriangleFigure = (words: Words, fit: FittedLaw): Figure =>
  triangleFigure(
    words,
    fit,
    fit.triangle.map((row) => inLawUnit(fit, row)),
    words.t('names.duration.year'),
  );

/** The curve's parameters and R², as labels and texts. */
export function curveFacts(words: Words, { parameters, rSquared }: FittedLaw): [string, string][] {
  const { shift, ...coefficients } = parameters;
  return [
    ['x', words.t(shift === 1 ? 'premiums.x-shifted' : 'axis.duration')],
    ...Object.entries(coefficients).map(([name, value]): [string, string] => [
      name,
      words.significant(value, 5),
    ]),
    ['R²', words.number(rSquared, 3)],
  ];
}
