/** Okabe–Ito, without its yellow, which is lost on white. */
const palette = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#7a4fa3', '#6b5b3e'];

export const paletteSize = palette.length;

export const seriesColour = (index: number): string => palette[index % palette.length];

export const colours = {
  ink: '#1c2430',
  muted: '#566273',
  reference: '#76818f',
  grid: '#edf0f3',
  axis: '#d0d6de',
  exposure: '#c3cbd6',
  interval: 'rgba(140, 155, 178, 0.22)',
  band: 'rgba(140, 155, 178, 0.14)',
  accent: '#0b5cad',
  alert: '#b2182b',
};

export const fontFamily = '"Inter Variable", Inter, system-ui, sans-serif';

/** Blue, white, red: for residuals and changes, with `zmid: 0`. */
export const divergingScale: [number, string][] = [
  [0, '#2166ac'],
  [0.5, '#f7f7f7'],
  [1, '#b2182b'],
];

export const sequentialScale: [number, string][] = [
  [0, '#f1f6fc'],
  [0.5, '#6aa5d8'],
  [1, '#08417e'],
];

export function translucent(colour: string, opacity: number): string {
  const [red, green, blue] = [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));
  return `rgba(${red}, ${green}, ${blue}, ${opacity})`;
}
