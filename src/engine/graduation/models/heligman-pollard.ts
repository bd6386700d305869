import { refuse } from '../../notice';
import { fitLaw, gompertzLine, type LawData } from '../fitters/law';
import type { Bounds } from '../fitters/scoring';
import type { Model } from '../model';

const [latestStart, earliestEnd, adulthood] = [10, 50, 35];

/** The working parameters are the logarithms of A to H, bounded because the likelihood can rise without end. */
const bounds: Bounds = [
  [1e-8, 0.9],
  [1e-6, 5],
  [1e-3, 1],
  [1e-8, 1],
  [0.01, 200],
  [10, 200],
  [1e-12, 0.5],
  [1, 1.5],
].map(([lowest, highest]) => [Math.log(lowest), Math.log(highest)]);

function hazard([a, b, c, d, e, f, g, h]: number[], age: number): number {
  const childhood = Math.exp(a * (age + Math.exp(b)) ** Math.exp(c));
  const hump = age === 0 ? 0 : Math.exp(d - Math.exp(e) * (Math.log(age) - f) ** 2);
  return Math.log1p(childhood + hump + Math.exp(g + h * age));
}

function starts(data: LawData): number[][] {
  const adult = (values: number[]) => values.map((value, i) => (data.positions[i] < adulthood ? 0 : value));
  const { centre, level, slope } = gompertzLine({
    ...data,
    deaths: adult(data.deaths),
    centralExposure: adult(data.centralExposure),
  });
  const senescence = [level - (slope * centre) / 10, slope / 10];
  return [
    [5e-4, 0.02, 0.1, 5e-4, 10, 21],
    [1e-4, 0.05, 0.12, 1e-4, 2, 28],
    [1e-2, 0.3, 0.25, 3e-3, 5, 24],
    // Where the accident hump has faded, its term may do better as a swell late in life.
    [4e-4, 0.03, 0.1, 3e-3, 1.5, 70],
    [1e-3, 0.02, 0.1, 1e-2, 12, 80],
    [1e-3, 0.02, 0.1, 0.5, 15, 120],
  ].map((youth) => [...youth.map(Math.log), ...senescence]);
}

export const heligmanPollard: Model = {
  id: 'heligman-pollard',
  family: 'law',
  formula: String.raw`\frac{q_x}{1 - q_x} = A^{(x + B)^C} + D e^{-E (\ln x - \ln F)^2} + G H^x`,
  settings: [],
  needsReference: false,
  scales: ['age'],
  surfaces: [],
  fit(data) {
    const observed = data.positions.filter((_, i) => data.centralExposure[i] > 0);
    if (observed[0] > latestStart || observed[observed.length - 1] < earliestEnd)
      refuse('fit-needs-whole-life', { first: latestStart, last: earliestEnd });
    const published = (working: number[]) =>
      Object.fromEntries(working.map((value, i) => ['ABCDEFGH'[i], Math.exp(value)]));
    return fitLaw({ hazard, starts: starts(data), bounds, published }, data);
  },
};
