import type { Data } from 'plotly.js';
import type { Range } from '../../engine/experience/observations';
import type { RelationPoint } from '../../engine/graduation/explore';
import type { Words } from '../../i18n/words';
import { axis, figure, type Figure } from '../figure';
import type { Names } from '../names';
import { colours } from '../theme';

interface RelationPicture {
  model: string;
  points: RelationPoint[];
  range: Range;
  colour: string;
  names: Names;
}

/** Crude against reference rates, each point's area following its deaths. A point's `customdata` is its position. */
export function relationFigure(
  words: Words,
  { model, points, range, colour, names }: RelationPicture,
): Figure {
  const most = Math.max(...points.map(({ deaths }) => deaths));
  const cloud = (inside: boolean): Data => {
    const shown = points.filter(
      ({ position, crude }) => crude !== null && inside === (position >= range[0] && position <= range[1]),
    );
    return {
      type: 'scatter',
      mode: 'markers',
      name: words.t(inside ? 'explore.relation.inside' : 'explore.relation.outside'),
      x: shown.map(({ reference }) => reference),
      y: shown.map(({ crude }) => crude),
      customdata: shown.map(({ position }) => position),
      hovertext: shown.map(
        ({ position, deaths }) =>
          `${names.position} ${position}<br>${names.events} ${words.number(deaths, 0)}`,
      ),
      hoverinfo: 'text',
      marker: {
        color: colours.ink,
        symbol: inside ? 'circle' : 'circle-open',
        size: shown.map(({ deaths }) => 4 + 7 * Math.sqrt(deaths / most)),
      },
    };
  };
  const fitted = points
    .filter((point) => point.fitted !== null)
    .toSorted((a, b) => a.reference - b.reference);
  const line: Data = {
    type: 'scatter',
    mode: 'lines',
    name: words.t('explore.current'),
    x: fitted.map(({ reference }) => reference),
    y: fitted.map((point) => point.fitted),
    line: { color: colour, width: 3 },
    hoverinfo: 'skip',
  };
  return figure(words, [line, cloud(true), cloud(false)], {
    xaxis: axis(words.t(`model.${model}.relation.x`)),
    yaxis: axis(words.t(`model.${model}.relation.y`)),
  });
}
