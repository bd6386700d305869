import { scannedMinimum } from '../../numerics/brent';
import { nelderMead } from '../../numerics/nelder-mead';
import { clamp, sum } from '../../numerics/vectors';
import { criterionOf, restrictedBalance, type Misfit } from './criteria';
import { smooth, type Smooth, type Smoother } from './smoother';

/** Past the upper limit, rounding error corrupts the criteria. */
export const [leastLambda, greatestLambda] = [1e-3, 1e8];
const limits = [Math.log(leastLambda), Math.log(greatestLambda)] as const;

const lambdaOf = (logarithm: number) =>
  logarithm >= limits[1] ? greatestLambda : Math.max(leastLambda, Math.exp(logarithm));

/** Tries values of ln λ, each fit starting from the best so far. */
class Search {
  best: Smooth | null = null;
  private least = Infinity;

  constructor(
    private readonly smoother: Smoother,
    private readonly criterion: (fit: Smooth) => number,
  ) {}

  at(point: number[]): number {
    const fit = smooth(this.smoother, point.map(lambdaOf), this.best?.coefficients);
    const value = fit ? this.criterion(fit) : Infinity;
    if (value < this.least) [this.best, this.least] = [fit, value];
    return Number.isNaN(value) ? Infinity : value;
  }

  improvesAt(point: number[]): boolean {
    const before = this.least;
    return this.at(point) < before;
  }
}

const longestStep = 4;
const negligibleFall = 5e-5;

const moved = (from: number, step: number) => clamp(from + clamp(step, -longestStep, longestStep), ...limits);

/** Newton's step on the gaps. Where it would be too long for one λ, the other allows for the move really made. */
function newtonPoint(point: number[], gaps: number[], [[a, b], [c, d]]: number[][]): number[] {
  const own = [a, d].map((rate) => Math.max(rate, 0.05));
  let next = point;
  for (const axis of [1, 0, 1, 0, 1, 0]) {
    const remaining = gaps[axis] - [b, c][axis] * (next[1 - axis] - point[1 - axis]);
    next = next.with(axis, moved(point[axis], remaining / own[axis]));
  }
  return next;
}

/**
 * Fellner and Schall's update moves each ln λ by its gap, which is always downhill. Newton's method stretches it,
 * so that a surface takes few fits, even where the best λ is infinite.
 */
function balance(search: Search, start: number[]): boolean {
  let point = start;
  search.at(point);
  for (let iteration = 0; iteration < 60 && search.best; iteration++) {
    const terms = restrictedBalance(search.best);
    const gaps = terms.map(({ gap }) => gap);
    const fallTo = (next: number[]) =>
      sum(terms.map(({ slope }, axis) => (slope * (point[axis] - next[axis])) / 2));
    const plain = point.map((x, axis) => moved(x, gaps[axis]));
    const stretched = newtonPoint(
      point,
      gaps,
      terms.map(({ closing }) => closing),
    );
    let next = fallTo(stretched) > fallTo(plain) / 2 ? stretched : plain;
    for (; ; next = point.map((x, axis) => x + (next[axis] - x) / 3)) {
      if (!(fallTo(next) >= negligibleFall)) return Number.isFinite(fallTo(next));
      if (search.improvesAt(next)) break;
    }
    point = next;
  }
  return false;
}

/** The fit whose λ minimises the criterion named; null if no λ gives one. */
export function bestSmooth(smoother: Smoother, name: string, misfit: Misfit) {
  const { penalty, response, basis } = smoother;
  const search = new Search(smoother, (fit) => criterionOf(fit, name, misfit));
  if (penalty.axes.length === 1) {
    scannedMinimum((x) => search.at([x]), limits, 22, 1e-4);
    return { fit: search.best, converged: true };
  }
  const meanWeight = sum(basis.map((_, cell) => response.weight(cell, response.level))) / basis.length;
  const start = penalty.axes.map(() => Math.log(clamp(100 * Math.sqrt(meanWeight), 1, 1e5)));
  const converged =
    name === 'reml'
      ? balance(search, start)
      : nelderMead((point) => search.at(point), start, { step: 2, tolerance: 1e-6, maxIterations: 120 })
          .converged;
  return { fit: search.best, converged };
}
