import type { Data } from 'plotly.js';
import type { Comparison, Portrait } from '../../engine/experience/portrait';
import type { ActualExpected } from '../../engine/validation/actual-expected';
import type { Subject } from '../../engine/experience/subject';
import type { Words } from '../../i18n/words';
import { axis, chartText, figure, guideLine, type Axis, type Figure } from '../figure';
import { columnName, levelName, namesOf } from '../names';
import { colours, sequentialScale, seriesColour } from '../theme';

export type SubjectPortrait = Portrait & Subject;

export const exposureName = ({ t }: Words, { unit }: Subject) => t(`data.exposure.${unit}`);

const wholeTicks = (count: number): Axis => ({ tickformat: 'd', ...(count <= 8 && { dtick: 1 }) });
const percent = (value: number | null | undefined) =>
  value === null || value === undefined ? null : 100 * value;

function ratioTrace(words: Words, x: (string | number)[], ratios: (ActualExpected | null)[]) {
  const gap = (limit: 'lower' | 'upper') =>
    ratios.map((each) => Math.abs(100 * ((each?.[limit] ?? 0) - (each?.ratio ?? 0))));
  return {
    type: 'scatter',
    mode: 'markers',
    name: words.t('data.ratio-axis'),
    x,
    y: ratios.map((each) => percent(each?.ratio)),
    marker: { color: colours.accent, size: x.length > 40 ? 4 : 7 },
    error_y: {
      type: 'data',
      array: gap('upper'),
      arrayminus: gap('lower'),
      color: colours.accent,
      thickness: 1,
      width: 0,
    },
    text: ratios.map(
      (each) =>
        `${words.percent(each?.ratio)} (${words.percent(each?.lower, 0)} – ${words.percent(each?.upper, 0)})<br>` +
        `${words.number(each?.deaths)} / ${words.number(each?.expected)}`,
    ),
    hovertemplate: '%{x}<br>%{text}<extra></extra>',
  } satisfies Data;
}

/** From 0, with room for the intervals of well-filled groups only: a nearly empty one would flatten the rest. */
function ratioAxis(words: Words, ratios: (ActualExpected | null)[], overall: number, more: Axis = {}): Axis {
  const tops = ratios.map((each) => (each && each.deaths >= 5 ? (each.upper ?? 0) : (each?.ratio ?? 0)));
  return axis(words.t('data.ratio-axis'), {
    range: [0, 108 * Math.max(1.25 * overall, ...tops) || 100],
    ...more,
  });
}

/** Actual / expected, or without a reference the events, over the exposure of each year. */
export function yearFigure(words: Words, portrait: SubjectPortrait): Figure {
  const { byYear, total } = portrait;
  const x = byYear.map(({ year }) => year);
  const ratios = byYear.map(({ versusReference }) => versusReference);
  const overall = total.versusReference?.ratio ?? null;
  const { events } = namesOf(words, portrait);
  const bars = (name: string, y: number[], color: string) =>
    ({
      type: 'bar',
      name,
      x,
      y,
      marker: { color },
      hovertemplate: '%{x}<br>%{y:,.0f}<extra></extra>',
    }) as const;
  const upper = { domain: [0.36, 1] };
  return figure(
    words,
    [
      overall === null
        ? bars(
            events,
            byYear.map(({ deaths }) => deaths),
            colours.accent,
          )
        : ratioTrace(words, x, ratios),
      {
        ...bars(
          exposureName(words, portrait),
          byYear.map(({ exposure }) => exposure),
          colours.exposure,
        ),
        yaxis: 'y2',
      },
    ],
    {
      showlegend: false,
      xaxis: axis(words.t('axis.year'), { ...wholeTicks(x.length), anchor: 'y2', showgrid: false }),
      yaxis: overall === null ? axis(events, upper) : ratioAxis(words, ratios, overall, upper),
      yaxis2: axis(words.t('data.exposure'), { domain: [0, 0.27], nticks: 3, tickformat: '~s' }),
      shapes: overall === null ? [] : [guideLine(100 * overall)],
    },
  );
}

export function comparisonName(words: Words, { kind, name }: Comparison): string {
  return kind === 'segment' ? columnName(words, name) : words.t(`data.by.${kind}`);
}

/** The dashed line is the ratio of all lives. */
export function comparisonFigure(words: Words, comparison: Comparison, overall: number): Figure {
  const { groups, name } = comparison;
  const labels = groups.map(({ label }) => chartText(levelName(words, name, label)));
  return figure(words, [ratioTrace(words, labels, groups)], {
    showlegend: false,
    uirevision: `${comparison.kind} ${name}`,
    xaxis: axis(chartText(comparisonName(words, comparison)), {
      type: 'category',
      showgrid: false,
      range: [-0.6, groups.length - 0.4],
    }),
    yaxis: ratioAxis(words, groups, overall),
    shapes: [guideLine(100 * overall)],
  });
}

/** Men to the left and women to the right, on mirrored axes so that every figure stays positive. */
export function pyramidFigure(words: Words, portrait: SubjectPortrait, shown: 'exposure' | 'deaths'): Figure {
  const { positions, pyramid } = portrait;
  const names = namesOf(words, portrait);
  const title = shown === 'exposure' ? exposureName(words, portrait) : names.events;
  const mirrored = pyramid.length > 1 && pyramid.some(({ sex }) => sex === 'male');
  const top = 1.08 * Math.max(...pyramid.flatMap((side) => side[shown])) || 1;
  const fills = { male: seriesColour(0), female: seriesColour(4), unknown: colours.exposure };
  const traces = pyramid.map((side): Data => ({
    type: 'bar',
    orientation: 'h',
    name: pyramid.length > 1 ? levelName(words, null, side.sex) : title,
    x: side[shown],
    y: positions,
    xaxis: mirrored && side.sex === 'male' ? 'x2' : 'x',
    marker: { color: fills[side.sex] },
    hovertemplate: `${names.position} %{y}<br>%{x:,.0f}`,
  }));
  const ticks = { nticks: 4, tickformat: '~s' };
  return figure(words, traces, {
    barmode: 'overlay',
    bargap: 0.1,
    showlegend: pyramid.length > 1,
    uirevision: shown,
    xaxis: axis(title, { ...ticks, range: [0, top], domain: [mirrored ? 0.5 : 0, 1] }),
    ...(mirrored && { xaxis2: axis(title, { ...ticks, range: [top, 0], domain: [0, 0.5] }) }),
    yaxis: axis(names.position, { anchor: mirrored ? 'x2' : 'x', ...wholeTicks(positions.length) }),
  });
}

export function exposureHeatmap(words: Words, portrait: SubjectPortrait): Figure {
  const { positions, byYear, heatmap } = portrait;
  const { position } = namesOf(words, portrait);
  const trace: Data = {
    type: 'heatmap',
    x: positions,
    y: byYear.map(({ year }) => year),
    z: heatmap.map((row) => row.map((exposure) => (exposure > 0 ? exposure : null))),
    zmin: 0,
    colorscale: sequentialScale,
    colorbar: { thickness: 10, outlinewidth: 0, tickformat: '~s' },
    hoverongaps: false,
    hovertemplate: `${position} %{x}, %{y}<br>%{z:,.1f}<extra></extra>`,
  };
  return figure(words, [trace], {
    xaxis: axis(position, { showgrid: false, ...wholeTicks(positions.length) }),
    yaxis: axis(words.t('axis.year'), { showgrid: false, ...wholeTicks(byYear.length) }),
  });
}
