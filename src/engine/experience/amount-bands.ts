import type { Categories } from './dataset';

const ladder = Array.from({ length: 13 }, (_, power) =>
  [1, 1.5, 2, 3, 5, 7].map((step) => step * 10 ** power),
).flat();

const written = (amount: number) => String(amount).replace(/\B(?=(\d{3})+$)/g, '\u202f');

function rungsBelow(amount: number): number {
  let [low, high] = [0, ladder.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ladder[middle] <= amount) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Up to four bands, cut at the round figures nearest the quartiles. The last level, '', holds rows without an amount. */
export function amountBands(amounts: Float64Array): Categories | null {
  const codes = new Uint8Array(amounts.length);
  const missing = ladder.length + 1;
  const counts = new Float64Array(missing + 1);
  for (let row = 0; row < amounts.length; row++) {
    codes[row] = amounts[row] >= 0 ? rungsBelow(amounts[row]) : missing;
    counts[codes[row]]++;
  }
  let seen = 0;
  const shares = ladder.map((_, rung) => (seen += counts[rung]) / (amounts.length - counts[missing]));
  const nearest = (target: number) =>
    shares.reduce(
      (best, share, rung) => (Math.abs(share - target) < Math.abs(shares[best] - target) ? rung : best),
      0,
    );
  const cuts = [...new Set([0.25, 0.5, 0.75].map(nearest))].filter(
    (rung) => shares[rung] > 0 && shares[rung] < 1,
  );
  if (cuts.length === 0) return null;

  const bands = Array.from(counts, (_, rungs) => cuts.filter((cut) => cut < rungs).length);
  bands[missing] = cuts.length + 1;
  for (let row = 0; row < codes.length; row++) codes[row] = bands[codes[row]];
  const edges = cuts.map((rung) => written(ladder[rung]));
  const between = edges.slice(1).map((edge, index) => `${edges[index]}–${edge}`);
  return { codes, levels: [`< ${edges[0]}`, ...between, `≥ ${edges[edges.length - 1]}`, ''] };
}
