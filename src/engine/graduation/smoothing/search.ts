import { scannedMinimum } from '../../numerics/brent';
import { nelderMead } from '../../numerics/nelder-mead';
import { clamp, dot, sum } from '../../numerics/vectors';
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

const minus = (left: number[], right: number[]) => left.map((value, i) => value - right[i]);

const longestStep = 4;
const negligibleFall = 5e-5;

/** Broyden's update of how fast each gap closes with each ln λ. */
function updatedRates(rates: number[][], move: number[], closed: number[]): number[][] {
  return rates.map((row, i) =>
    row.map((rate, j) => rate + ((closed[i] - dot(row, move)) * move[j]) / dot(move, move)),
  );
}

function stepsToClose(gaps: number[], [[a, b], [c, d]]: number[][]): number[] {
  const [first, second] = [a, d].map((rate) => Math.max(rate, 0.05));
  const determinant = first * second - b * c;
  return [second * gaps[0] - b * gaps[1], first * gaps[1] - c * gaps[0]].map((value) => value / determinant);
}

/**
 * Fellner and Schall's update moves each ln λ by the gap ln(freedom / roughness), which is always downhill. Broyden's
 * method stretches it, so that a surface takes few fits, even where the best λ is infinite.
 */
function balance(search: Search, start: number[]): boolean {
  let point = start;
  let rates = [
    [0.8, 0],
    [0, 0.8],
  ];
  let earlier: { point: number[]; gaps: number[] } | null = null;
  search.at(point);
  for (let iteration = 0; iteration < 60 && search.best; iteration++) {
    const terms = restrictedBalance(search.best);
    const gaps = terms.map(({ roughness, freedom }) =>
      Math.log(Math.max(freedom, 1e-12) / Math.max(roughness, 1e-12)),
    );
    if (earlier) rates = updatedRates(rates, minus(point, earlier.point), minus(earlier.gaps, gaps));
    const movedBy = (steps: number[]) =>
      point.map((x, axis) => clamp(x + clamp(steps[axis], -longestStep, longestStep), ...limits));
    const fallTo = (next: number[]) =>
      dot(
        minus(next, point),
        terms.map(({ roughness, freedom }) => (freedom - roughness) / 4),
      );
    const [plain, stretched] = [movedBy(gaps), movedBy(stepsToClose(gaps, rates))];
    let next = fallTo(stretched) > fallTo(plain) / 2 ? stretched : plain;
    for (; ; next = movedBy(minus(next, point).map((step) => step / 3))) {
      if (!(fallTo(next) >= negligibleFall)) return Number.isFinite(fallTo(next));
      if (search.improvesAt(next)) break;
    }
    [earlier, point] = [{ point, gaps }, next];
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
