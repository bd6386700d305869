import { brentRoot } from '../../numerics/brent';
import { totalsAlong, type Cells } from './cells';
import { constrain } from './constraints';
import { pointAt } from './information';
import type { Maximum } from './maximise';
import type { Terms } from './terms';

const maxSweeps = 5000;

/**
 * Alternating least squares on log rates. On a full grid this is the power method, and ends at the first singular
 * vectors (Lee and Carter, 1992); unlike a decomposition it also takes a grid with holes.
 */
function alternate(a: Float64Array, b: Float64Array, k: Float64Array, cells: Cells): boolean {
  const { age, year } = cells.at;
  const logRates = cells.deaths.map((deaths, cell) => Math.log((deaths || 0.5) / cells.exposure[cell]));
  a.set(totalsAlong(cells, 'age', logRates).map((total, x) => total / cells.cellsAt.age[x]));
  for (let sweep = 0; sweep < maxSweeps; sweep++) {
    const [products, squares] = [k.map(() => 0), k.map(() => 0)];
    for (let cell = 0; cell < cells.count; cell++) {
      products[year[cell]] += b[age[cell]] * (logRates[cell] - a[age[cell]]);
      squares[year[cell]] += b[age[cell]] ** 2;
    }
    k.set(products.map((product, t) => (squares[t] > 0 ? product / squares[t] : 0)));

    const [sumK, sumKK, sumY, sumKY] = [0, 0, 0, 0].map(() => a.map(() => 0));
    for (let cell = 0; cell < cells.count; cell++) {
      const [x, index] = [age[cell], k[year[cell]]];
      sumK[x] += index;
      sumKK[x] += index * index;
      sumY[x] += logRates[cell];
      sumKY[x] += index * logRates[cell];
    }
    let change = 0;
    cells.cellsAt.age.forEach((count, x) => {
      const slope = (count * sumKY[x] - sumK[x] * sumY[x]) / (count * sumKK[x] - sumK[x] ** 2);
      change = Math.max(change, Math.abs(slope - b[x]));
      b[x] = slope;
      a[x] = (sumY[x] - slope * sumK[x]) / count;
    });
    if (!(change > 1e-12)) return change <= 1e-12;
  }
  return false;
}

/** Sets each year's k so that Σ weightₓ (deaths − expected) = 0. */
function adjustIndex(a: Float64Array, b: Float64Array, k: Float64Array, cells: Cells, byLoading: boolean) {
  const inYear = Array.from(k, (): number[] => []);
  cells.at.year.forEach((t, cell) => inYear[t].push(cell));
  const step = 0.1 / Math.max(...b.map(Math.abs));
  return inYear.every((own, t) => {
    const gap = (index: number) =>
      own.reduce((total, cell) => {
        const x = cells.at.age[cell];
        const excess = cells.deaths[cell] - cells.exposure[cell] * Math.exp(a[x] + b[x] * index);
        return total + (byLoading ? b[x] : 1) * excess;
      }, 0);
    if (own.length === 0) return true;
    for (let reach = step; reach < 500 * step; reach *= 2) {
      const root = brentRoot(gap, k[t] - reach, k[t]) ?? brentRoot(gap, k[t], k[t] + reach);
      if (root === null) continue;
      k[t] = root;
      return true;
    }
    return false;
  });
}

/** `adjust` then refits k, without centring it again: to each year's total deaths, or by Poisson likelihood. */
export function fitBySingularValues(terms: Terms, cells: Cells, adjust: string): Maximum {
  const values = () =>
    [
      terms.level?.loading.values ?? new Float64Array(),
      terms.period[0].loading.values,
      terms.period[0].index.values,
    ] as const;
  let converged = alternate(...values(), cells);
  constrain(terms, cells);
  if (converged && adjust !== 'none') converged = adjustIndex(...values(), cells, adjust === 'poisson');
  return { terms, deviance: pointAt(terms, cells).deviance, ending: converged ? 'converged' : 'diverged' };
}
