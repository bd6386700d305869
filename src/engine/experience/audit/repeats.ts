export type Column = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float64Array;

function hashesOf(columns: Column[], count: number): Int32Array {
  const hashes = new Int32Array(count);
  for (const column of columns) {
    const scale = column instanceof Float64Array ? 1e5 : 1;
    for (let row = 0; row < count; row++) {
      const mixed = Math.imul(hashes[row] ^ (column[row] * scale), 0x9e3779b1);
      hashes[row] = mixed ^ (mixed >>> 15);
    }
  }
  return hashes;
}

/** Calls back with each row in play that equals an earlier one in every column. */
export function forEachRepeat(columns: Column[], fate: Uint8Array, repeated: (row: number) => void): void {
  const count = fate.length;
  const hashes = hashesOf(columns, count);
  const mask = 2 ** Math.ceil(Math.log2(1.5 * count + 2)) - 1;
  const table = new Int32Array(mask + 1);
  const same = (row: number, other: number) =>
    hashes[row] === hashes[other] && columns.every((column) => Object.is(column[row], column[other]));
  for (let row = 0; row < count; row++) {
    if (fate[row] !== 0) continue;
    let slot = hashes[row] & mask;
    while (table[slot] !== 0 && !same(row, table[slot] - 1)) slot = (slot + 1) & mask;
    if (table[slot] === 0) table[slot] = row + 1;
    else repeated(row);
  }
}
