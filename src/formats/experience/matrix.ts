import type { Checkpoint } from '../../engine/checkpoint';
import type { Aggregates, UnreadableCell } from '../../engine/experience/dataset';
import { notice, refuse, type Notice } from '../../engine/notice';
import { parseBand, parseYear } from '../cells/band';
import { decimalMarkOf, markShownBy, parseNumber } from '../cells/number';
import { isMissing } from '../cells/text';
import { axisOf, type Block } from '../columns/blocks';
import { Lines } from '../columns/column-pass';
import { markWithoutProof } from '../columns/conventions';
import { limits } from '../limits';
import { isEmptyRow, textOf, type DecimalMark, type Row } from '../sheets/sheet';
import { bandsOf } from './counts';
import { asTriangle } from './triangle';

/** Age × year either way round, as one cell for each pair, with the figures in `deaths`. */
export async function readMatrix(
  block: Block,
  name: string,
  chosenMark: DecimalMark | undefined,
  checkpoint: Checkpoint,
): Promise<{ cells: Aggregates; assumptions: Notice[]; questions: Notice[] }> {
  const header = block.sheet.head[block.headerRow ?? 0];
  const axis = axisOf(block) ?? refuse('not-mortality-data', { name });
  const agesDown = axis.of === 'year';
  const labelColumn = axis.columns[0] - 1;
  const rows: { row: Row; line: number }[] = [];
  const aside = new Lines();
  await block.sheet.scan((batch, first) => {
    for (const [index, row] of batch.entries()) {
      if (first + index < block.firstRow || first + index >= block.endRow || isEmptyRow(row)) continue;
      if ((agesDown ? parseBand(row[labelColumn]) : parseYear(row[labelColumn])) === null)
        aside.add(first + index + 1);
      else if (rows.push({ row, line: first + index + 1 }) > limits.yearsInGrid)
        refuse('limit-years', { name });
    }
  }, checkpoint);
  if (axis.columns.length > limits.yearsInGrid) refuse('limit-years', { name });

  const [down, across] = [
    rows.map(({ row }) => row[labelColumn]),
    axis.columns.map((column) => header[column]),
  ];
  const repeated = down.find((label, index) => down.indexOf(label) !== index);
  if (repeated !== undefined) refuse('matrix-repeats', { name, label: textOf(repeated) });
  const bands = bandsOf(agesDown ? down : across);
  const years = (agesDown ? across : down).map(parseYear);
  const { delimiter } = block.sheet;
  const figures = rows.map(({ row }) => axis.columns.map((column) => row[column] ?? ''));
  const marked = figures.flat().filter(markShownBy);
  const isOpen = !chosenMark && marked.length > 0 && marked.every((cell) => markShownBy(cell) === 'either');
  const unproven = isOpen ? markWithoutProof(textOf(marked[0]), delimiter, name) : null;
  const mark = chosenMark ?? unproven?.mark ?? decimalMarkOf(figures, delimiter);
  const cells = rows.flatMap(({ row, line }, index) =>
    axis.columns.map((column, place) => ({
      line,
      text: textOf(row[column]),
      value: parseNumber(row[column], mark),
      band: bands[agesDown ? index : place],
      year: years[agesDown ? place : index],
    })),
  );
  // Pivot tables and accounting formats leave a blank or a dash for nought.
  const isNought = (text: string) => /^[-–]?$/.test(text);
  const blank = cells.map(({ text }) => isNought(text));
  // A whole year left blank is missing, not a year without deaths.
  const filledYears = new Set(cells.filter(({ text }) => text !== '').map(({ year }) => year));
  const unreadable = cells.flatMap(({ text, value }, row): UnreadableCell[] =>
    Number.isNaN(value) && !isMissing(text) ? [{ row, field: 'deaths', text }] : [],
  );
  const byAge: Aggregates = {
    layout: 'aggregates',
    scale: 'age',
    count: cells.length,
    files: [{ name, firstRow: 0 }],
    lines: Uint32Array.from(cells, ({ line }) => line),
    sex: null,
    segments: [],
    unreadable,
    position: Float64Array.from(cells, ({ band }) => band?.first ?? NaN),
    width: bands.some((band) => band?.width !== 1)
      ? Float64Array.from(cells, ({ band }) => band?.width ?? 1)
      : null,
    year: Float64Array.from(cells, ({ year }) => year ?? NaN),
    duration: null,
    deaths: Float64Array.from(cells, ({ text, value, year }) =>
      isNought(text) && filledYears.has(year) ? 0 : value,
    ),
    centralExposure: null,
    initialExposure: null,
  };
  const labels = [block.title, textOf(header[labelColumn]), block.sheet.name, name];
  const triangle = asTriangle(byAge, blank, labels);
  const blanks =
    triangle?.blanks ?? cells.filter(({ year }, cell) => blank[cell] && filledYears.has(year)).length;
  return {
    cells: triangle?.cells ?? byAge,
    questions: unproven?.questions ?? [],
    assumptions: [
      ...(unproven?.assumptions ?? []),
      ...(triangle?.assumptions ?? []),
      ...(aside.count > 0
        ? [notice('lines-skipped', { name, count: aside.count, lines: String(aside) })]
        : []),
      ...(blanks > 0 ? [notice('blanks-are-nought', { name, count: blanks })] : []),
    ],
  };
}
