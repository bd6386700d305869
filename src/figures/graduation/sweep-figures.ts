import type { Data } from 'plotly.js';
import type { CrudeRate } from '../../engine/experience/observations';
import type { Sweep, SweepPoint } from '../../engine/graduation/explore';
import type { Fit } from '../../engine/graduation/fit';
import { quantile } from '../../engine/numerics/statistics';
import type { Words } from '../../i18n/words';
import { axis, figure, inRateUnit, rateAxis, type Figure, type RateScale } from '../figure';
import { pointTraces } from '../rates/traces';
import { colours, translucent } from '../theme';

export interface SweepPicture {
  sweep: Sweep;
  /** The name of the setting that varies, and whether it goes by orders of magnitude. */
  setting: { label: string; log: boolean };
  /** The candidate as it stands. */
  current: { option: unknown; value: number | null; fit: Fit | null };
  colour: string;
}

const symbols = ['circle', 'square', 'diamond', 'triangle-up'];

function currentLine({ sweep, current }: SweepPicture): SweepPoint[] {
  return sweep.lines.find(({ option }) => option === null || option === current.option)?.points ?? [];
}

/** A criterion soars towards both ends of a sweep, so the axis keeps to its lower part. */
function criterionRange(values: number[], current: number | undefined): [number, number] | undefined {
  if (values.length < 2) return undefined;
  const low = Math.min(...values, current ?? Infinity);
  const high = Math.max(quantile(values, 0.7), current ?? -Infinity);
  return high > low ? [low - (high - low) * 0.08, high + (high - low) * 0.15] : undefined;
}

/** One criterion along the sweep. The first traces are the sweep's lines, point for point. */
export function criterionFigure(
  words: Words,
  picture: SweepPicture,
  criterion: string,
  lineName: (option: string | number) => string,
): Figure {
  const { sweep, setting, current, colour } = picture;
  const title = words.t(`explore.criterion.${criterion}`);
  const heights = (points: SweepPoint[]) => points.map(({ criteria }) => criteria[criterion] ?? null);
  const lines = sweep.lines.map(({ option, points }, index): Data => {
    const own = points === currentLine(picture);
    return {
      type: 'scatter',
      mode: 'lines+markers',
      name: option === null ? title : lineName(option),
      showlegend: option !== null,
      x: points.map(({ value }) => value),
      y: heights(points),
      line: { color: own ? colour : colours.reference, width: own ? 2.5 : 1 },
      marker: { size: 6, symbol: symbols[index % symbols.length] },
    };
  });
  const height = current.fit?.criteria?.[criterion];
  const ring = {
    type: 'scatter',
    mode: 'markers',
    name: words.t('explore.current'),
    x: [current.value],
    y: [height ?? null],
    marker: { color: colours.ink, size: 14, symbol: 'circle-open', line: { width: 2 } },
    hoverinfo: 'skip',
    cliponaxis: false,
    showlegend: sweep.lines.length === 1,
  } as Data;
  const all = sweep.lines.flatMap(({ points }) => heights(points)).filter((value) => value !== null);
  const range = sweep.lines.length > 1 ? criterionRange(all, height) : undefined;
  const scale = setting.log
    ? ({ type: 'log', exponentformat: 'power', dtick: 2, hoverformat: ',' } as const)
    : {};
  return figure(words, [...lines, ring], {
    xaxis: axis(setting.label, scale),
    yaxis: axis(title, { range, uirevision: criterion, hoverformat: '.6~r' }),
    showlegend: true,
  });
}

const curvesDrawn = 11;

export function sampledPoints(picture: SweepPicture): SweepPoint[] {
  const points = currentLine(picture);
  return points.filter((_, index) => index % Math.ceil(points.length / curvesDrawn) === 0);
}

/** The curves that the sweep gives, darker as the setting grows. The first traces are the `sampledPoints`. */
export function curvesFigure(
  words: Words,
  picture: SweepPicture,
  crude: CrudeRate[],
  title: string,
  scale: RateScale,
): Figure {
  const { sweep, setting, current, colour } = picture;
  const rows = crude.filter(({ position }) => sweep.positions.includes(position));
  const points = sampledPoints(picture);
  const curves = points.map(({ value, q }, index): Data => ({
    type: 'scatter',
    mode: 'lines',
    name: `${setting.label} = ${words.significant(value, 3)}`,
    x: sweep.positions,
    y: inRateUnit(words, q),
    line: { color: translucent(colours.muted, 0.15 + (0.55 * index) / points.length), width: 1 },
    showlegend: false,
    hoverinfo: 'name',
  }));
  const own: Data = {
    type: 'scatter',
    mode: 'lines',
    name: words.t('explore.current'),
    x: current.fit?.positions ?? [],
    y: inRateUnit(words, current.fit?.q ?? []),
    line: { color: colour, width: 3 },
    hoverinfo: 'skip',
  };
  const rates = inRateUnit(
    words,
    rows.map(({ q }) => q),
  );
  const positive = rates.filter((rate): rate is number => rate !== null && rate > 0);
  const [low, high] = [Math.min(...positive), Math.max(...positive)];
  const range = scale === 'log' ? [Math.log10(low / 2.5), Math.log10(high * 1.5)] : [0, high * 1.1];
  const crudeTraces = pointTraces(words.t('rates.crude'), rows, rates).map(
    (trace) => ({ ...trace, hoverinfo: 'skip' }) as Data,
  );
  return figure(words, [...curves, own, ...crudeTraces], {
    xaxis: axis(title),
    yaxis: rateAxis(words, scale, { range }),
  });
}
