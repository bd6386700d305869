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

/**
 * The rows whose hash may be another's too, in order: about one in eight, unless many repeat. Two bits a slot stay
 * in the processor's cache, where a table of all the rows would not.
 */
function suspectsOf(hashes: Int32Array): Int32Array {
  const mask = 2 ** Math.ceil(Math.log2(8 * hashes.length + 16)) - 1;
  const marks = new Int32Array((mask + 1) / 16);
  for (let row = 0; row < hashes.length; row++) {
    const slot = hashes[row] & mask;
    const seen = 1 << (2 * (slot & 15));
    const word = marks[slot >> 4];
    marks[slot >> 4] = word | seen | ((word & seen) << 1);
  }
  const suspects = new Int32Array(hashes.length);
  let count = 0;
  for (let row = 0; row < hashes.length; row++) {
    const slot = hashes[row] & mask;
    suspects[count] = row;
    count += (marks[slot >> 4] >> (2 * (slot & 15) + 1)) & 1;
  }
  return suspects.subarray(0, count);
}

/** Calls back with each row in play that equals an earlier one in every column. */
export function forEachRepeat(columns: Column[], fate: Uint8Array, repeated: (row: number) => void): void {
  const hashes = hashesOf(columns, fate.length);
  const suspects = suspectsOf(hashes);
  const mask = 2 ** Math.ceil(Math.log2(1.5 * suspects.length + 2)) - 1;
  const table = new Int32Array(mask + 1);
  const same = (row: number, other: number) =>
    hashes[row] === hashes[other] && columns.every((column) => Object.is(column[row], column[other]));
  for (let at = 0; at < suspects.length; at++) {
    const row = suspects[at];
    if (fate[row] !== 0) continue;
    let slot = hashes[row] & mask;
    while (table[slot] !== 0 && !same(row, table[slot] - 1)) slot = (slot + 1) & mask;
    if (table[slot] === 0) table[slot] = row + 1;
    else repeated(row);
  }
}
