import { execFileSync } from 'node:child_process';
import { quantile } from '../../src/engine/numerics/statistics';

/** In seconds. CPU time is steadier on a busy machine, but is unknown for work done in another process. */
export interface Timing {
  elapsed: number;
  cpu?: number;
}

export const median = (values: number[]) => quantile(values, 0.5);

export async function timeOnce(work: () => unknown): Promise<Required<Timing>> {
  globalThis.gc?.();
  const [start, used] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(used);
  return { elapsed: (performance.now() - start) / 1e3, cpu: (user + system) / 1e6 };
}

/** The median of several runs. `work` is given the number of the run, to avoid a cache. */
export async function time(work: (run: number) => unknown, runs = 5): Promise<Timing> {
  const timings = [];
  for (let run = 0; run < runs; run++) timings.push(await timeOnce(() => work(run)));
  return {
    elapsed: median(timings.map(({ elapsed }) => elapsed)),
    cpu: median(timings.map(({ cpu }) => cpu)),
  };
}

const recordedCalibration = 0.579;
let calibration: Promise<Timing> | undefined;

/** CPU seconds recorded on the reference machine, brought to this one by a loop timed on both. */
export async function rescaled(recordedSeconds: number): Promise<Timing> {
  calibration ??= time(() => {
    let total = 0;
    for (let step = 0; step < 1e8; step++) total += Math.exp(step * 1e-8);
    return total;
  }, 3);
  const seconds = (recordedSeconds * ((await calibration).cpu ?? NaN)) / recordedCalibration;
  return { elapsed: seconds, cpu: seconds };
}

/** The JSON that an R script prints; null where R or one of its packages is missing. */
export function runR(script: string, ...operands: string[]) {
  try {
    return JSON.parse(execFileSync('Rscript', [script, ...operands], { encoding: 'utf8' }));
  } catch (error) {
    console.log(`  No R baseline: ${String(error).split('\n')[0]}`);
    return null;
  }
}
