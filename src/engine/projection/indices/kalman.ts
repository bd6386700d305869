/** (1 − Σ arᵢ Bⁱ)(1 − B)ᵈ yₜ = (1 + Σ maⱼ Bʲ) εₜ */
export interface Arima {
  ar: number[];
  differences: number;
  ma: number[];
}

/** The coefficients c for which 1 − Σ cᵢ Bⁱ = (1 − Σ arᵢ Bⁱ)(1 − B)ᵈ. */
export function integrated(ar: number[], differences: number): number[] {
  if (differences === 0) return ar;
  const once = [...ar, 0].map((value, i) => value - (i === 0 ? -1 : ar[i - 1]));
  return integrated(once, differences - 1);
}

type Square = Float64Array;

/** A B A′ + C, into `result`. */
function sandwich(a: Square, b: Square, c: Square, size: number, result: Square, half: Square): Square {
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) {
      let total = 0;
      for (let k = 0; k < size; k++) total += a[i * size + k] * b[k * size + j];
      half[i * size + j] = total;
    }
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) {
      let total = c[i * size + j];
      for (let k = 0; k < size; k++) total += half[i * size + k] * a[j * size + k];
      result[i * size + j] = total;
    }
  return result;
}

/** The state is Harvey's for the ARMA part, followed by the last d values of the series. */
function stateSpace({ ar, differences, ma }: Arima) {
  const order = Math.max(ar.length, ma.length + 1);
  const size = order + differences;
  const square = (entry: (i: number, j: number) => number) =>
    new Float64Array(size * size).map((_, place) => entry(Math.floor(place / size), place % size));
  const observation = [1, ...new Array<number>(order - 1).fill(0), ...integrated([], differences)];
  const shock = observation.map((_, i) => (i === 0 ? 1 : (ma[i - 1] ?? 0)));
  const noise = square((i, j) => shock[i] * shock[j]);
  const arma = (i: number, j: number) =>
    i >= order || j >= order ? 0 : j === 0 ? (ar[i] ?? 0) : Number(j === i + 1);
  const transition = square((i, j) =>
    i < order ? arma(i, j) : i === order ? observation[j] : Number(j === i - 1),
  );

  // The stationary covariance Σ Tᵏ Q T′ᵏ, doubling the number of terms at each round.
  const covariance = noise.slice();
  const [power, squared] = [square(arma), square(() => 0)];
  for (let round = 0; round < 40 && power.some((entry) => Math.abs(entry) > 1e-9); round++) {
    sandwich(power, covariance, covariance, size, covariance, squared);
    power.set(
      square((i, j) =>
        observation.reduce((total, _, k) => total + power[i * size + k] * power[k * size + j], 0),
      ),
    );
  }
  return { order, size, observation, transition, noise, covariance };
}

/**
 * One-step predictions of several series under one model, with their variance for innovations of variance 1.
 * The first d values are taken as given; where the first series is null, nothing is observed.
 */
export function predictions(model: Arima, series: (number | null)[][]) {
  const { order, size, observation, transition, noise, covariance } = stateSpace(model);
  const start = model.differences;
  const states = series.map((values) =>
    new Float64Array(size).map((_, i) => (i < order ? 0 : (values[start - 1 - (i - order)] ?? 0))),
  );
  const predicted = series.map((values) => new Float64Array(values.length));
  const variances = new Float64Array(series[0].length);
  const [gain, updated, scratch] = [
    new Float64Array(size),
    new Float64Array(size),
    new Float64Array(size * size),
  ];
  const rowTimes = (matrix: ArrayLike<number>, row: number, vector: ArrayLike<number>) => {
    let total = 0;
    for (let j = 0; j < size; j++) total += matrix[row * size + j] * vector[j];
    return total;
  };

  for (let t = start; t < variances.length; t++) {
    for (let i = 0; i < size; i++) gain[i] = rowTimes(covariance, i, observation);
    const variance = (variances[t] = rowTimes(gain, 0, observation));
    const weight = series[0][t] === null ? 0 : 1 / variance;
    states.forEach((state, which) => {
      predicted[which][t] = rowTimes(state, 0, observation);
      const surprise = weight * ((series[which][t] ?? 0) - predicted[which][t]);
      for (let i = 0; i < size; i++) updated[i] = state[i] + gain[i] * surprise;
      for (let i = 0; i < size; i++) state[i] = rowTimes(transition, i, updated);
    });
    for (let i = 0; i < size; i++)
      for (let j = 0; j < size; j++) covariance[i * size + j] -= weight * gain[i] * gain[j];
    sandwich(transition, covariance, noise, size, covariance, scratch);
  }
  return { predicted, variances };
}
