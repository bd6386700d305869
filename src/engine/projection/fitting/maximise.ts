import { dot } from '../../numerics/vectors';
import type { Cells } from './cells';
import {
  move,
  normalEquations,
  pointAt,
  unknownsOf,
  type Curvature,
  type Point,
  type Unknowns,
} from './information';
import { solveFactorised } from './sparse-cholesky';
import { listTerms, type Terms } from './terms';

export interface Maximum {
  terms: Terms;
  deviance: number;
  /** `singular`: the likelihood is flat in some direction. `diverged`: it has no maximum that we could reach. */
  ending: 'converged' | 'singular' | 'diverged';
}

const maxIterations = 200;
/** No rate of e⁻⁴⁰ is an estimate: the fit is sending a cell without deaths to zero. */
const lowestPredictor = -40;
/** Terms that each move ln m by this much, and cancel, have run off along a ridge. */
const widestTerm = 200;

function direction(unknowns: Unknowns, cells: Cells, point: Point, curvatures: Curvature[]) {
  for (const curvature of curvatures) {
    const equations = normalEquations(unknowns, cells, point, curvature);
    if (!equations) continue;
    const step = solveFactorised(equations.factor, equations.score);
    return { step, gain: dot(step, equations.score), curvature };
  }
  return null;
}

/**
 * Refits aₓ and the loadings to the indices as they stand. Along the Renshaw–Haberman ridge the indices move in
 * a straight line but the loadings do not, so this lets a step follow it (Golub and Pereyra's variable projection).
 */
function refitLoadings(terms: Terms, cells: Cells, start: Point): Point {
  const unknowns = unknownsOf(terms, cells, ['age']);
  let point = start;
  for (let round = 0; round < 2; round++) {
    const found = direction(unknowns, cells, point, [{}]);
    if (!found) break;
    move(unknowns, found.step, 1);
    point = pointAt(terms, cells);
    if (found.gain < 10) break;
  }
  return point;
}

/** A rate on its way to zero gains ever less, but keeps moving. */
const isStill = (before: Point, after: Point) =>
  after.predictor.every((value, cell) => Math.abs(value - before.predictor[cell]) < 0.01);

function hasRunOff(terms: Terms, { predictor }: Point): boolean {
  const bilinear = listTerms(terms).filter(({ loading, index }) => loading.estimated && index.estimated);
  const widths = bilinear.map(({ loading, index }) => {
    const typical = loading.values.map(Math.abs).sort()[loading.values.length >> 1];
    return typical * (Math.max(...index.values) - Math.min(...index.values));
  });
  return widths.some((width) => width > widestTerm) || predictor.some((value) => value < lowestPredictor);
}

/**
 * Maximises the likelihood from `terms`, which it changes: Fisher scoring, then Newton's method once close.
 * The last step is one that was expected to gain less than `tolerance` in deviance.
 */
export function maximise(terms: Terms, cells: Cells, tolerance = 1e-6): Maximum {
  const bilinear = listTerms(terms).some(({ loading, index }) => loading.estimated && index.estimated);
  const ridged = bilinear && terms.cohort !== null;
  let point = pointAt(terms, cells);
  let fall = Infinity;
  const end = (ending: Maximum['ending']): Maximum => ({ terms, deviance: point.deviance, ending });

  for (let iteration = 0; iteration < maxIterations; iteration++) {
    const unknowns = unknownsOf(terms, cells);
    const newton = bilinear && fall < 0.002 * point.deviance ? [{ observed: true }] : [];
    const found = direction(unknowns, cells, point, [...newton, {}, { damping: 1e-8 }, { damping: 1e-3 }]);
    if (!found) return end('singular');

    const before = point;
    const saved = unknowns.blocks.map(({ factor }) => factor.values.slice());
    const roundingError = 1e-8 + 1e-12 * before.deviance;
    for (let length = 1; ; length /= 3) {
      move(unknowns, found.step, length);
      point = pointAt(terms, cells);
      if (ridged && Number.isFinite(point.deviance)) point = refitLoadings(terms, cells, point);
      if (point.deviance <= before.deviance - 0.2 * length * found.gain + roundingError) break;
      unknowns.blocks.forEach(({ factor }, block) => factor.values.set(saved[block]));
      point = before;
      if (length < 1e-8) return end('diverged');
    }
    fall = before.deviance - point.deviance;

    if (hasRunOff(terms, point)) return end('diverged');
    if (found.gain < tolerance && isStill(before, point))
      return end(found.curvature.damping ? 'singular' : 'converged');
  }
  return end('diverged');
}
