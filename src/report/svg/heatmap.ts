import { clamp, sequence } from '../../engine/numerics/vectors';
import { sequentialScale } from '../../figures/theme';
import type { Language } from '../../i18n/wording';
import { box, label, type Datum, type Trace } from './parts';
import { roundTicks, tickTexts, type Ruler } from './scales';

export const colourBarWidth = 56;

/** Plotly takes either the middles of the cells or, given one value more, their edges. */
export function edgesOf(given: Datum[], cells: number): number[] {
  const places = given.map((datum, index) => (typeof datum === 'number' ? datum : index));
  if (places.length > cells) return places;
  const half = places.length > 1 ? (places[1] - places[0]) / 2 : 0.5;
  return [places[0] - half, ...places.map((place) => place + half)];
}

function limitsOf({ z = [], zmin, zmax }: Trace): [number, number] {
  const values = z.flat().filter((value) => value !== null);
  const low = zmin ?? values.reduce((least, value) => Math.min(least, value), values[0] ?? 0);
  const high = zmax ?? values.reduce((most, value) => Math.max(most, value), low);
  return [low, high > low ? high : low + 1];
}

function colourAt({ colorscale = sequentialScale }: Trace, share: number): string {
  const next = Math.max(
    1,
    colorscale.findIndex(([stop]) => stop >= clamp(share, 0, 1)),
  );
  const [[start, first], [end, second]] = [colorscale[next - 1], colorscale[next]];
  const weight = clamp((share - start) / (end - start), 0, 1);
  const channel = (colour: string, at: number) => parseInt(colour.slice(at, at + 2), 16);
  return `rgb(${[1, 3, 5].map((at) => Math.round((1 - weight) * channel(first, at) + weight * channel(second, at))).join()})`;
}

export function heatmap(trace: Trace, across: Ruler, up: Ruler): string[] {
  const { x = [], y = [], z = [] } = trace;
  const [low, high] = limitsOf(trace);
  const columns = edgesOf(x, z[0]?.length ?? 0).map(across.pixel);
  const rows = edgesOf(y, z.length).map(up.pixel);
  return z.flatMap((values, row) =>
    values.map((value, column) =>
      value === null
        ? ''
        : box(
            columns[column],
            rows[row],
            columns[column + 1],
            rows[row + 1],
            colourAt(trace, (value - low) / (high - low)),
          ),
    ),
  );
}

export function colourBar(trace: Trace, left: number, { from, to }: Ruler, language: Language): string[] {
  const steps = 40;
  const [low, high] = limitsOf(trace);
  const height = (share: number) => from + share * (to - from);
  const ticks = roundTicks(low, high, 4);
  return [
    ...sequence(0, steps - 1).map((step) =>
      box(left + 8, height(step / steps), left + 18, height(1), colourAt(trace, (step + 0.5) / steps)),
    ),
    ...tickTexts(ticks, language, '~s').map((text, index) =>
      label(text, left + 22, height((ticks[index] - low) / (high - low)), 'start'),
    ),
  ];
}
