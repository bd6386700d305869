/** Keeps these draws apart from each other, and from the rest of the study's, under one seed. */
export const streams = { bootstrap: 601, indices: 602, jumps: 603, sample: 604 };

const mostBatches = 40;

/** Shares work out by its size alone, never by the number of workers, so that sums are added in one order. */
export function batchesOf(total: number, smallest: number): { first: number; count: number }[] {
  const size = Math.max(smallest, Math.ceil(total / mostBatches));
  return Array.from({ length: Math.ceil(total / size) }, (_, batch) => ({
    first: batch * size,
    count: Math.min(size, total - batch * size),
  }));
}
