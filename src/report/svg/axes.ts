import type { Axis } from '../../figures/figure';
import { colours } from '../../figures/theme';
import { label, lineHeight, plainOf, segment, shortened, widthOf } from './parts';
import type { Ruler, Scale } from './scales';

const [widestName, widestSlanted, slant] = [260, 130, 35];

const titleOf = (axis: Axis) => plainOf(axis.title?.text);
const titleRoom = (axis: Axis) => (titleOf(axis) ? lineHeight + 4 : 0);
const widestTick = ({ ticks }: Scale) => Math.max(0, ...ticks.map(({ text }) => widthOf(text)));

export const sideRoom = (axis: Axis, scale: Scale) =>
  titleRoom(axis) + Math.min(widestName, widestTick(scale)) + 8;

/** Names that do not fit side by side are slanted; short ones, such as years, are thinned out instead. */
const isSlanted = (scale: Scale, width: number) =>
  scale.named && widestTick(scale) > widthOf('0000') && widestTick(scale) + 4 > width / scale.ticks.length;

export function footRoom(axis: Axis, scale: Scale, width: number): number {
  const drop = Math.min(widestSlanted, widestTick(scale)) * Math.sin((slant * Math.PI) / 180);
  return titleRoom(axis) + lineHeight + 6 + (isSlanted(scale, width) ? drop : 0);
}

/** Every tick, or as many as stay apart. */
function readable({ ticks, from, to }: Ruler, least: number) {
  const every = Math.ceil((least * ticks.length) / Math.abs(to - from));
  return ticks.filter((_, index) => index % every === 0);
}

/** The lines of one plot, behind its data. */
export function grid(axes: [Axis, Axis], across: Ruler, up: Ruler): string[] {
  const lines = (axis: Axis, { ticks, pixel }: Ruler, draw: (at: number, color: string) => string) =>
    ticks.map(({ at }) =>
      axis.zeroline && at === 0
        ? draw(pixel(at), colours.axis)
        : axis.showgrid === false
          ? ''
          : draw(pixel(at), colours.grid),
    );
  return [
    ...lines(axes[0], across, (x, color) => segment(x, up.from, x, up.to, { color })),
    ...lines(axes[1], up, (y, color) => segment(across.from, y, across.to, y, { color })),
  ];
}

export function horizontalAxis(axis: Axis, ruler: Ruler, y: number, height: number): string[] {
  const slanted = isSlanted(ruler, ruler.to - ruler.from);
  return [
    segment(ruler.from, y, ruler.to, y, { color: colours.axis }),
    ...readable(ruler, slanted ? 1.6 * lineHeight : widestTick(ruler) + 4).map(({ at, text }) => {
      const x = ruler.pixel(at);
      return slanted
        ? label(shortened(text, Math.min(widestSlanted, 1.2 * x)), x + 3, y + 9, 'end', -slant)
        : label(text, x, y + 11, 'middle');
    }),
    label(shortened(titleOf(axis), ruler.to - ruler.from), (ruler.from + ruler.to) / 2, height - 8, 'middle'),
  ];
}

export function verticalAxis(axis: Axis, ruler: Ruler, x: number): string[] {
  return [
    segment(x, ruler.from, x, ruler.to, { color: colours.axis }),
    ...readable(ruler, lineHeight - 3).map(({ at, text }) =>
      label(shortened(text, widestName), x - 5, ruler.pixel(at), 'end'),
    ),
    label(titleOf(axis), 7, (ruler.from + ruler.to) / 2, 'middle', -90),
  ];
}
