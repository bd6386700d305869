import { safeFileName } from '../../formats/file-name';

const keepMilliseconds = 60_000;

/** Hands the user a file. `name` may hold any text. */
export function download(
  name: string,
  content: BlobPart | Uint8Array,
  type = 'application/octet-stream',
): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.download = safeFileName(name);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), keepMilliseconds);
}
