import type { Axis, Cells } from './cells';
import { anchors } from './constraints';
import { factorise } from './sparse-cholesky';
import { listTerms, predictorOf, type Factor, type Terms } from './terms';

/** The likelihood around a set of parameters, cell by cell. */
export interface Point {
  predictor: Float64Array;
  /** Deaths less expected deaths: the score for η. */
  excess: Float64Array;
  /** The variance of the deaths: the information on η. */
  variance: Float64Array;
  deviance: number;
}

export function pointAt(terms: Terms, cells: Cells): Point {
  const { count, deaths, exposure, saturated } = cells;
  const binomial = cells.likelihood === 'binomial';
  const predictor = predictorOf(terms, cells);
  const excess = new Float64Array(count);
  const variance = new Float64Array(count);
  let deviance = 0;
  for (let cell = 0; cell < count; cell++) {
    const odds = Math.exp(predictor[cell]);
    const survival = binomial ? 1 / (1 + odds) : 1;
    const expected = exposure[cell] * odds * survival;
    const cumulant = binomial ? exposure[cell] * Math.log1p(odds) : expected;
    excess[cell] = deaths[cell] - expected;
    variance[cell] = expected * survival;
    deviance += 2 * (saturated[cell] - deaths[cell] * predictor[cell] + cumulant);
  }
  return { predictor, excess, variance, deviance };
}

/** An estimated factor among the unknowns. */
interface Block {
  factor: Factor;
  /** The other factor of its term, which is its derivative. */
  partner: Factor;
  /** The unknown at each place of its axis; −1 where it is anchored or has no cell. */
  unknowns: Int32Array;
}

export interface Unknowns {
  blocks: Block[];
  size: number;
}

/**
 * Numbers the parameters, those of the axis that has most coming first and place by place. Two places of one axis
 * share no cell, so the information matrix then starts with a block-diagonal part that is cheap to eliminate.
 */
export function unknownsOf(terms: Terms, cells: Cells, axes: Axis[] = ['age', 'year', 'cohort']): Unknowns {
  const held = anchors(terms, cells);
  const blocks = listTerms(terms)
    .flatMap(({ loading, index }) => [
      { factor: loading, partner: index },
      { factor: index, partner: loading },
    ])
    .filter(({ factor }) => factor.estimated && axes.includes(factor.axis))
    .map((pair) => ({ ...pair, unknowns: new Int32Array(pair.factor.values.length).fill(-1) }));
  const groups = axes
    .map((axis) => ({
      cellsAt: cells.cellsAt[axis],
      along: blocks.filter(({ factor }) => factor.axis === axis),
    }))
    .sort((a, b) => b.along.length * b.cellsAt.length - a.along.length * a.cellsAt.length);
  let size = 0;
  for (const { cellsAt, along } of groups)
    for (let place = 0; place < cellsAt.length; place++)
      for (const { factor, unknowns } of along)
        if (cellsAt[place] > 0 && !held.get(factor)?.includes(place)) unknowns[place] = size++;
  return { blocks, size };
}

export interface Curvature {
  /** The observed information, where the default is Fisher's. They differ only if a loading is estimated. */
  observed?: boolean;
  /** Marquardt's: the share added to the diagonal. */
  damping?: number;
}

// These loops take bare arrays, so that they are compiled once and stay compiled from one fit to the next.

function atCells<Values extends Int32Array | Float64Array>(
  into: Values,
  values: Values,
  places: Int32Array,
): Values {
  for (let cell = 0; cell < places.length; cell++) into[cell] = values[places[cell]];
  return into;
}

function addScores(score: Float64Array, rows: Int32Array, slopes: Float64Array, excess: Float64Array): void {
  for (let cell = 0; cell < rows.length; cell++)
    if (rows[cell] >= 0) score[rows[cell]] += excess[cell] * slopes[cell];
}

function addProducts(
  matrix: Float64Array,
  size: number,
  rows: Int32Array,
  rowSlopes: Float64Array,
  columns: Int32Array,
  columnSlopes: Float64Array,
  variance: Float64Array,
  excess: Float64Array | null,
): void {
  for (let cell = 0; cell < rows.length; cell++) {
    const row = rows[cell];
    const column = columns[cell];
    if (row < 0 || column < 0) continue;
    matrix[row < column ? row * size + column : column * size + row] +=
      variance[cell] * rowSlopes[cell] * columnSlopes[cell] - (excess ? excess[cell] : 0);
  }
}

let workspace = new Float64Array(0);

/** The score and the factorised information, which holds until the next call; null unless positive definite. */
export function normalEquations(
  { blocks, size }: Unknowns,
  cells: Cells,
  { excess, variance }: Point,
  { observed = false, damping = 0 }: Curvature = {},
) {
  // Allocating a matrix at every iteration would cost as much as factorising it.
  if (workspace.length < size * size) workspace = new Float64Array(size * size);
  const matrix = workspace.fill(0, 0, size * size);
  const score = new Float64Array(size);
  const columns = blocks.map(({ factor, partner, unknowns }) => ({
    unknowns: atCells(new Int32Array(cells.count), unknowns, cells.at[factor.axis]),
    slopes: atCells(new Float64Array(cells.count), partner.values, cells.at[partner.axis]),
  }));
  columns.forEach((one, i) => {
    addScores(score, one.unknowns, one.slopes, excess);
    for (let j = i; j < blocks.length; j++) {
      const bilinear = observed && blocks[j].factor === blocks[i].partner ? excess : null;
      addProducts(
        matrix,
        size,
        one.unknowns,
        one.slopes,
        columns[j].unknowns,
        columns[j].slopes,
        variance,
        bilinear,
      );
    }
  });
  for (let i = 0; i < size; i++) matrix[i * size + i] *= 1 + damping;
  return factorise(matrix, size) ? { score, factor: matrix } : null;
}

export function move({ blocks }: Unknowns, step: Float64Array, length: number): void {
  for (const { factor, unknowns } of blocks)
    for (let place = 0; place < unknowns.length; place++)
      if (unknowns[place] >= 0) factor.values[place] += length * step[unknowns[place]];
}
