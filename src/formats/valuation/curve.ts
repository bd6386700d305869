import { notice, refuse, type Notice } from '../../engine/notice';
import { curveFromPoints, type Curve, type CurvePoint } from '../../engine/valuation/curve';
import { parseNumber } from '../cells/number';
import { normalise, wordsOf } from '../cells/text';
import { readGrids, type Grid } from '../sheets/open';
import { isEmptyRow, textOf, type Cell, type Row } from '../sheets/sheet';

export interface CurveChoices {
  /** A country of the EIOPA workbook, or the header of a column. */
  column?: string;
  volatilityAdjustment?: boolean;
  /** Where the header does not say. */
  rates?: 'spot' | 'forward';
}

export interface CurveReading extends Curve {
  /** The curve without its volatility adjustment, where it has one. */
  basicSpot: number[] | null;
  source: 'eiopa' | 'spot' | 'forward';
  column: string;
  /** Every curve that the file offers. */
  columns: string[];
  /** The day that the file says it is for. */
  date: string | null;
  assumptions: Notice[];
}

const longestMaturity = 200;
/** No risk-free curve reaches this, so a larger figure is a percentage. */
const largestFraction = 0.25;
const maturityWords =
  /\b(maturit\w*|terms?|tenors?|years?|annees?|ans|durees?|duration|echeances?|months?|mois|t|n)\b/;
const forwardWords = /\b(forwards?|fwd|a terme)\b/;
const spotWords = /\b(spot|zero|zc|comptant)\b/;
const basisPointWords = /\b(bps?|pb|pdb|basis points?|points? de base)\b/;
const factorWords = /\b(factors?|facteurs?|df|deflat\w+|price|prix)\b/;

function chosenColumn(names: string[], wanted: string, name: string): number {
  const index = names.findIndex((offered) => normalise(offered) === normalise(wanted));
  return index >= 0
    ? index
    : refuse('curve-column-unknown', { name, column: wanted, columns: names.join(', ') });
}

function eiopaCurve({ rows, decimalMark }: Grid, country: string, name: string) {
  const header = rows.findIndex((row) => row.some((cell) => normalise(cell) === 'euro'));
  if (header < 0) refuse('curve-empty');
  const first = rows[header].findIndex((cell) => normalise(cell) === 'euro');
  const columns = rows[header].slice(first).map(textOf);
  const index = chosenColumn(columns, country, name);
  const points = rows
    .map((row) => ({
      maturity: parseNumber(row[first - 1]),
      rate: parseNumber(row[first + index], decimalMark),
    }))
    .filter(({ maturity }) => maturity > 0);
  const date = /_(\d{1,2})_(\d{1,2})_(\d{4})_/.exec(textOf(rows[header + 1]?.[first + index]));
  return {
    spot: curveFromPoints(points, 'spot').spot,
    column: columns[index],
    columns: columns.filter(Boolean),
    date: date && `${date[3]}-${date[2].padStart(2, '0')}-${date[1].padStart(2, '0')}`,
  };
}

/** Only the two base sheets are read: the shocked ones are formulas whose stored values may be stale. */
function readEiopa(
  basic: Grid,
  adjusted: Grid | undefined,
  name: string,
  choices: CurveChoices,
): CurveReading {
  const country = choices.column ?? 'Euro';
  const plain = eiopaCurve(basic, country, name);
  const assumptions =
    choices.column === undefined && !choices.volatilityAdjustment ? [notice('curve-euro', { name })] : [];
  if (!choices.volatilityAdjustment) return { ...plain, basicSpot: null, source: 'eiopa', assumptions };
  if (!adjusted) refuse('curve-without-adjustment', { name });
  return { ...eiopaCurve(adjusted, country, name), basicSpot: plain.spot, source: 'eiopa', assumptions };
}

/** In years, from `10`, `10Y`, `10 ans` or `6M`. */
function maturityOf(cell: Cell | undefined, inMonths: boolean): number {
  const [, figure, unit] = /^([\d.,]+)\s*(y|a|m|$)[a-zé]*$/i.exec(textOf(cell)) ?? [];
  return (
    parseNumber(figure?.replace(',', '.')) / (unit?.toLowerCase() === 'm' || (inMonths && !unit) ? 12 : 1)
  );
}

const isDataRow = (row: Row) =>
  row.filter((cell) => !Number.isNaN(parseNumber(cell)) || maturityOf(cell, false) >= 0).length >= 2;

function transposed(rows: Row[]): Row[] {
  return Array.from({ length: Math.max(...rows.map((row) => row.length)) }, (_, column) =>
    rows.map((row) => row[column] ?? ''),
  );
}

/** A first maturity whose rate is unreadable must not pass for the headers. */
function firstMaturityRow(rows: Row[]): number {
  let first = rows.findIndex(isDataRow);
  const isEarlier = (cell: Cell, column: number) => {
    const maturity = maturityOf(cell, false);
    return maturity >= 0 && maturity < maturityOf(rows[first][column], false);
  };
  while (first > 0 && rows[first - 1].some(isEarlier)) first--;
  return first;
}

/** Discount factors start near 1 and end lower, never rising once they have fallen. */
function looksLikePrices(figures: number[]): boolean {
  const falling = figures.slice(figures.indexOf(Math.max(...figures)));
  return (
    Math.abs(figures[0] - 0.97) < 0.07 &&
    falling[0] < 1.1 &&
    falling.length > 2 &&
    falling.every((figure, at) => figure > 0 && (at === 0 || figure < falling[at - 1]))
  );
}

/** The last period is as long as the one before it. */
function atPeriodEnds(points: CurvePoint[]): CurvePoint[] {
  return points.map(({ maturity, rate }, at) => ({
    maturity: points[at + 1]?.maturity ?? 2 * maturity - (points[at - 1]?.maturity ?? -1),
    rate,
  }));
}

function readColumnsOfRates(grid: Grid, name: string, choices: CurveChoices): CurveReading {
  const filled = grid.rows.filter((row) => !isEmptyRow(row));
  const across =
    filled.filter(isDataRow).length === 2 && filled.some((row) => row.length > 3 && isDataRow(row.slice(2)));
  const rows = across ? transposed(filled.filter(isDataRow)) : filled;
  const first = firstMaturityRow(rows);
  const data = rows.slice(first, rows.findLastIndex(isDataRow) + 1);
  const above = rows[first - 1] ?? [];
  const headers = (data.find(isDataRow) ?? []).map((_, column) => textOf(above[column]));
  const numeric = headers.flatMap((_, column) =>
    data.some((row) => !Number.isNaN(parseNumber(row[column]))) ? [column] : [],
  );
  const holdsMaturities = (column: number) => data.every((row) => maturityOf(row[column], false) >= 0);
  const named = headers.findIndex(
    (header, column) =>
      maturityWords.test(wordsOf(header)) &&
      !/rate|taux|spot|forward/.test(wordsOf(header)) &&
      holdsMaturities(column),
  );
  const maturities = named >= 0 ? named : headers.findIndex((_, column) => holdsMaturities(column));
  const offered = numeric.filter(
    (column) => column !== maturities && !factorWords.test(wordsOf(headers[column])),
  );
  if (maturities < 0 || offered.length === 0) refuse('curve-empty');

  const columns = offered.map((column) => headers[column] || String(column + 1));
  const preferred = columns.findIndex((header) =>
    (choices.rates === 'forward' ? forwardWords : spotWords).test(wordsOf(header)),
  );
  const index =
    choices.column === undefined ? Math.max(0, preferred) : chosenColumn(columns, choices.column, name);
  const [column, cells] = [columns[index], data.map((row) => row[offered[index]])];
  const source = choices.rates ?? (forwardWords.test(wordsOf(column)) ? 'forward' : 'spot');
  // A rate has no thousands, so 2,076 can only be a decimal.
  const rates = cells.map((cell) => parseNumber(cell, textOf(cell).includes(',') ? ',' : '.'));
  const marked = cells.some((cell) => textOf(cell).includes('%'));
  const large = rates.some((rate) => Math.abs(rate) > largestFraction);
  // A workbook shows 0.02 as 2 % under the same header.
  const inBasisPoints = !marked && basisPointWords.test(wordsOf(column));
  const percent =
    !marked &&
    !inBasisPoints &&
    (large || (column.includes('%') && rates.some((rate) => Math.abs(rate) > 0.1)));
  const inMonths = /\b(months?|mois)\b/.test(wordsOf(headers[maturities]));
  const labelled: CurvePoint[] = data.map((row, at) => ({
    maturity: maturityOf(row[maturities], inMonths),
    rate: rates[at] / (inBasisPoints ? 1e4 : percent ? 100 : 1),
  }));
  if (percent && !column.includes('%') && looksLikePrices(rates))
    refuse('curve-holds-factors', { name, column });
  const byStart = source === 'forward' && labelled[0].maturity === 0 && Math.abs(labelled[0].rate) > 0;
  const points = byStart ? atPeriodEnds(labelled) : labelled;
  if (points.some(({ maturity }) => maturity > longestMaturity))
    refuse('curve-maturity-implausible', { name });

  const assumptions: Notice[] = [];
  if (percent && !column.includes('%'))
    assumptions.push(notice('rates-in-percent', { name, header: column }));
  if (!percent && !marked && column.includes('%'))
    assumptions.push(notice('rates-as-fractions', { name, header: column }));
  if (byStart) assumptions.push(notice('curve-forwards-by-start', { name }));
  if (columns.length > 1 && choices.column === undefined)
    assumptions.push(notice('curve-column-chosen', { name, column }));
  if (!choices.rates && source === 'spot' && !spotWords.test(wordsOf(column)))
    assumptions.push(notice('curve-taken-as-spot', { name }));
  return {
    ...curveFromPoints(points, source),
    basicSpot: null,
    source,
    column,
    columns,
    date: null,
    assumptions,
  };
}

/** The EIOPA workbook, or any table of spot or forward rates by maturity. */
export async function readCurve(file: Blob, name: string, choices: CurveChoices = {}): Promise<CurveReading> {
  const grids = await readGrids(file, name);
  const sheet = (title: string) => grids.find((grid) => normalise(grid.name) === normalise(title));
  const basic =
    sheet('RFR_spot_no_VA') ??
    grids.find(({ rows }) =>
      rows.slice(0, 12).some((row) => row.some((cell) => textOf(cell) === 'Coupon_freq')),
    );
  if (basic) return readEiopa(basic, sheet('RFR_spot_with_VA'), name, choices);
  if (choices.volatilityAdjustment) refuse('curve-without-adjustment', { name });
  return readColumnsOfRates(
    grids.find(({ rows }) => rows.some(isDataRow)) ?? refuse('curve-empty'),
    name,
    choices,
  );
}
