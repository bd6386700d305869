import { chartWidth } from '../../report/document';
import type { DrawnChart, Pages } from '../../report/pages';

const sharpness = 2.5;

async function bitmapOf({ svg, height }: DrawnChart): Promise<Uint8Array> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(sharpness * chartWidth, sharpness * height);
  canvas.getContext('2d', { willReadFrequently: true })?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

/** The Word file, with a bitmap of each chart for the programs that cannot show its vectors. Null if cancelled. */
export async function wordBytes(pages: Pages, signal: AbortSignal): Promise<Uint8Array | null> {
  for (const block of pages.chapters.flatMap(({ blocks }) => blocks))
    if (block.kind === 'chart' && !signal.aborted) block.png = await bitmapOf(block);
  if (signal.aborted) return null;
  const worker = new Worker(new URL('./word.worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Uint8Array | null>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Uint8Array>) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
    signal.addEventListener('abort', () => resolve(null));
    worker.postMessage(pages);
  }).finally(() => worker.terminate());
}
