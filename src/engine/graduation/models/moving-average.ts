import { dot, sum } from '../../numerics/vectors';
import { refuse } from '../../notice';
import { bandAround, logistic, logit } from '../fitters/links';
import type { Model } from '../model';

/** Up to a constant factor, for the position `offset` from the middle of a window that reaches `reach` each way. */
function weightAt(kind: unknown, offset: number, reach: number): number {
  if (Math.abs(offset) > reach) return 0;
  if (kind === 'triangular') return reach + 1 - Math.abs(offset);
  if (kind !== 'henderson') return 1;
  const [n, square] = [reach + 2, offset ** 2];
  return (
    ((n - 1) ** 2 - square) * (n ** 2 - square) * ((n + 1) ** 2 - square) * (3 * n ** 2 - 16 - 11 * square)
  );
}

export const movingAverage: Model = {
  id: 'moving-average',
  family: 'smoothing',
  formula: String.raw`q_x = \frac{\sum_{j=-m}^{m} w_j\, \hat q_{x+j}}{\sum_{j=-m}^{m} w_j}`,
  settings: [
    { key: 'window', kind: 'number', min: 3, max: 41, integer: true, step: 2, slider: [3, 21], default: 5 },
    {
      key: 'weights',
      kind: 'choice',
      options: ['equal', 'triangular', 'henderson', 'exposure'],
      default: 'equal',
    },
  ],
  needsReference: false,
  scales: ['age', 'duration'],
  surfaces: [],
  fit({ crude, initialExposure }, settings) {
    const window = Number(settings.window);
    if (window % 2 === 0) refuse('fit-window-even', { window });
    const rows = crude.map((_, centre) => {
      const weights = crude.map((q, i) => {
        const size = settings.weights === 'exposure' ? initialExposure[i] : 1;
        return q === null ? 0 : size * weightAt(settings.weights, i - centre, (window - 1) / 2);
      });
      const total = sum(weights);
      return weights.map((weight) => weight / total);
    });
    const observed = crude.map((rate) => rate ?? 0);
    const q = rows.map((row) => dot(row, observed));
    const variances = q.map((rate, i) => (crude[i] === null ? 0 : (rate * (1 - rate)) / initialExposure[i]));
    const errors = rows.map(
      (row, i) =>
        Math.sqrt(
          dot(
            row.map((weight) => weight ** 2),
            variances,
          ),
        ) /
        (q[i] * (1 - q[i])),
    );
    return {
      q,
      band: bandAround(q.map(logit), errors, logistic),
      effectiveParameters: sum(rows.map((row, i) => row[i])),
    };
  },
};
