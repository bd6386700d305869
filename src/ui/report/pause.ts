import type { Pause } from '../../report/dossier';

const sliceMilliseconds = 15;

/** Hands the page's thread back whenever the work has held it for a while. */
export function pauser(): Pause {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < sliceMilliseconds) return;
    await new Promise((resume) => setTimeout(resume));
    since = performance.now();
  };
}
