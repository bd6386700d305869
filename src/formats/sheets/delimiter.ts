import Papa from 'papaparse';

// By preference: a comma also appears in decimals and prose, the others seldom do.
const candidates = ['\t', ';', '|', ','];

export const splitOnSpaces = (line: string): string[] => line.trim().split(/\s+/);

/** How many rows split at all, and the most common number of columns among those. */
function shapeOf(rows: string[][]) {
  const rowsByWidth = new Map<number, number>();
  const split = rows.filter((row) => row.length > 1);
  for (const { length } of split) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
  const [width, regular] = [...rowsByWidth].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [1, 0];
  return { split: split.length, width, regular };
}

/** Papa Parse's own guess takes the decimal commas of `60;10,5` for delimiters. */
export function findDelimiter(lines: string[]): string {
  const shapes = candidates.map((delimiter) => {
    const parser = new Papa.Parser({ delimiter, newline: '\n' });
    // Line by line, since a quote that is misplaced under this delimiter would swallow the lines after it.
    const rows = lines.map((line): string[] => parser.parse(line, 0, false).data[0] ?? []);
    return { delimiter, ...shapeOf(rows) };
  });
  const mostSplit = Math.max(...shapes.map(({ split }) => split));
  const aligned = shapeOf(lines.filter((line) => /^\s*[\d.+-]+\s+[\d.+-]/.test(line)).map(splitOnSpaces));
  // A title alone may have commas.
  if (aligned.regular > (mostSplit > 1 || lines.length < 3 ? 2 * mostSplit : 0)) return ' ';
  if (mostSplit === 0) return '\t';
  const isBeaten = (shape: (typeof shapes)[number]) =>
    shapes.some(
      (other) =>
        other.regular > shape.split && (other.width > shape.width || other.regular > 2 * shape.split),
    );
  return shapes.find((shape) => shape.split > 0 && !isBeaten(shape))?.delimiter ?? ',';
}
