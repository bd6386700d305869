import { wordFile } from '../../report/word/word';
import type { Pages } from '../../report/pages';

// Packing a long document takes seconds, which the page's thread must not spend.
addEventListener('message', ({ data }: MessageEvent<Pages>) => {
  wordFile(data).then((bytes) => postMessage(bytes), reportError);
});
