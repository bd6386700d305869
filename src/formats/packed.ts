// A multiple of three, so that each piece is whole base64.
const pieceBytes = 3 * 2 ** 20;
const callBytes = 8192;

async function piped(
  blob: Blob,
  transform: CompressionStream | DecompressionStream,
  limit: number,
): Promise<Blob | null> {
  const parts: BlobPart[] = [];
  let size = 0;
  const reader = blob.stream().pipeThrough(transform).getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > limit) return reader.cancel().then(() => null);
    parts.push(next.value);
  }
  return new Blob(parts);
}

function base64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += callBytes)
    binary += String.fromCharCode(...bytes.subarray(start, start + callBytes));
  return btoa(binary);
}

function bytesOf(piece: string): Uint8Array<ArrayBuffer> {
  const binary = atob(piece);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** A file as text for JSON: gzip, then base64 in pieces. Null if the gzip is over `limit` bytes. */
export async function pack(file: Blob, limit: number): Promise<string[] | null> {
  const zipped = await piped(file, new CompressionStream('gzip'), limit);
  if (!zipped) return null;
  const pieces: string[] = [];
  for (let start = 0; start < zipped.size; start += pieceBytes)
    pieces.push(base64(new Uint8Array(await zipped.slice(start, start + pieceBytes).arrayBuffer())));
  return pieces;
}

/** Null if the text is damaged, or unpacks to more than `limit` bytes. */
export async function unpack(pieces: string[], limit: number): Promise<Blob | null> {
  try {
    return await piped(new Blob(pieces.map(bytesOf)), new DecompressionStream('gzip'), limit);
  } catch {
    return null;
  }
}
