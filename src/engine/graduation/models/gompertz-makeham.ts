import { refuse } from '../../notice';
import { sequence } from '../../numerics/vectors';
import { fitLaw, gompertzLine } from '../fitters/law';
import type { Model } from '../model';

const polynomial = (coefficients: number[], z: number) =>
  coefficients.reduceRight((value, coefficient) => value * z + coefficient, 0);

/** The coefficients in u of a polynomial in z = shift + stretch × u. */
const substituted = (coefficients: number[], shift: number, stretch: number) =>
  coefficients.reduceRight<number[]>(
    (inner, coefficient) =>
      [...inner, 0].map(
        (value, power) => shift * value + (power === 0 ? coefficient : stretch * inner[power - 1]),
      ),
    [],
  );

export const gompertzMakeham: Model = {
  id: 'gompertz-makeham',
  family: 'law',
  formula: String.raw`\mu_x = \sum_{i=0}^{r-1} a_i u^i + \exp \sum_{j=0}^{s-1} b_j u^j, \quad u = \frac{x + \frac12 - 70}{50}`,
  settings: [
    { key: 'r', kind: 'choice', options: [0, 1, 2, 3, 4], default: 0 },
    { key: 's', kind: 'choice', options: [0, 1, 2, 3, 4, 5, 6], default: 3 },
  ],
  needsReference: false,
  scales: ['age', 'duration'],
  surfaces: [],
  trials: [
    { r: 0, s: 3 },
    { r: 1, s: 3 },
    { r: 2, s: 2 },
  ],
  fit(data, settings) {
    const [r, s] = [Number(settings.r), Number(settings.s)];
    // GM(r, 1) has two constants that no data can tell apart.
    if (s === (r === 0 ? 0 : 1)) refuse('fit-orders-degenerate', { r, s });
    const { centre, level, slope } = gompertzLine(data);
    const span = data.positions.length / 2;
    const unit = Math.exp(level);
    const padded = (length: number, ...first: number[]) => sequence(0, length - 1).map((i) => first[i] ?? 0);
    const start = (constant: number, steeper: number) => [
      ...padded(r, constant),
      ...padded(s, level + Math.log(1 - constant), (steeper * slope * span) / 10),
    ];
    const named = (letter: string, coefficients: number[]) =>
      substituted(coefficients, (69.5 - centre) / span, 50 / span).map((value, i) => [
        `${letter}${i}`,
        value,
      ]);
    return fitLaw(
      {
        hazard(working, position) {
          const z = (position - centre) / span;
          const exponential = s === 0 ? 0 : Math.exp(polynomial(working.slice(r), z));
          return unit * polynomial(working.slice(0, r), z) + exponential;
        },
        starts:
          r === 0 || s === 0 ? [start(s === 0 ? 1 : 0, 1)] : [start(0, 1), start(0.1, 1.3), start(0.5, 2)],
        published: (working) =>
          Object.fromEntries([
            ...named(
              'a',
              working.slice(0, r).map((value) => value * unit),
            ),
            ...named('b', working.slice(r)),
          ]),
      },
      data,
    );
  },
};
