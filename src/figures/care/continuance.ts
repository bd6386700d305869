import type { Data } from 'plotly.js';
import type { ContinuanceCurve } from '../../engine/experience/continuance';
import type { DurationUnit } from '../../engine/experience/cursor';
import { groupOf } from '../../engine/experience/entry-ages';
import type { Words } from '../../i18n/words';
import { axis, bandTraces, chartText, figure, positionAxis, type Figure } from '../figure';
import { levelName } from '../names';
import { colours, seriesColour } from '../theme';

interface Continuance {
  split: string | null;
  unit: DurationUnit;
  curves: ContinuanceCurve[];
}

function curveName(words: Words, split: string | null, { segment, first }: ContinuanceCurve): string {
  const name = segment === null ? words.t('care.everyone') : levelName(words, split, segment);
  return first === 0 ? name : words.t('care.from-duration', { name, first });
}

const durationsOf = ({ first, points }: ContinuanceCurve) => points.map((_, index) => first + index);

const longestOf = (curves: ContinuanceCurve[]) =>
  Math.max(...curves.map(({ first, points }) => first + points.length - 1));

/** A band of age at entry has one colour, and women a dashed line. The segment on view shows its limits. */
export function continuanceFigure(
  words: Words,
  { split, unit, curves }: Continuance,
  viewed: string | null,
): Figure {
  const groups = curves.map(({ segment }) => (segment === null ? null : groupOf(split, segment)));
  const keys = curves.map(({ segment }, index) => groups[index]?.band ?? segment);
  const percent = ({ points }: ContinuanceCurve, key: 'staying' | 'lower' | 'upper') =>
    points.map((point) => (point[key] === null ? null : 100 * point[key]));
  const bands = curves
    .filter(({ segment }) => segment === viewed)
    .flatMap((curve) =>
      bandTraces(
        words.t('care.limits'),
        durationsOf(curve),
        percent(curve, 'lower'),
        percent(curve, 'upper'),
        colours.interval,
      ),
    );
  const lines = curves.map((curve, index): Data => ({
    type: 'scatter',
    mode: 'lines',
    name: chartText(curveName(words, split, curve)),
    x: durationsOf(curve),
    y: percent(curve, 'staying'),
    line: {
      color: curve.segment === null ? colours.ink : seriesColour([...new Set(keys)].indexOf(keys[index])),
      width: curve.segment === viewed ? 2.5 : 1.5,
      dash: groups[index]?.sex === 'female' ? 'dash' : 'solid',
    },
  }));
  return figure(words, [...bands, ...lines], {
    xaxis: positionAxis(
      words.t(`names.duration.${unit}`),
      unit === 'month' ? { dtick: 12, range: [0, Math.min(120, longestOf(curves))] } : {},
    ),
    yaxis: axis(words.t('care.staying-axis'), { hoverformat: '.1f', rangemode: 'tozero' }),
  });
}

const usualDurations = { month: [3, 6, 12, 24, 36, 60, 120], year: [1, 2, 3, 4, 5, 7, 10] };
const radix = 10_000;

/** Those still dependent out of 10,000 who entered: at the usual durations, or at every one. */
export function continuanceTable(words: Words, { split, unit, curves }: Continuance, whole = false) {
  const { t } = words;
  const longest = longestOf(curves);
  const durations = whole
    ? Array.from({ length: longest + 1 }, (_, duration) => duration)
    : usualDurations[unit].filter((duration) => duration <= longest);
  return {
    headers: [
      t('care.group'),
      t('care.exits'),
      t(`care.median.${unit}`),
      ...durations.map((duration) => t(`care.after.${unit}`, { duration })),
    ],
    rows: curves.map((curve) => [
      curveName(words, split, curve),
      curve.exits,
      curve.median,
      ...durations.map((duration) => {
        const point = duration < curve.first ? undefined : curve.points.at(duration - curve.first);
        return point ? radix * point.staying : null;
      }),
    ]),
  };
}
