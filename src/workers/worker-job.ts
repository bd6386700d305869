import { Cancelled, Job, type Task } from '../study/job';
import { runOnPool } from './pool';

const busyMilliseconds = { usual: 30, background: 1 };
const reportMilliseconds = 100;
// A request that replaces this one gets the time to take over the work that they share.
const graceMilliseconds = 60;

let lastPause = 0;

/** Lets waiting messages in. A timer would do so too, but is throttled. */
export function pause(): Promise<void> {
  return new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      lastPause = performance.now();
      resume();
    };
    port2.postMessage(null);
  });
}

export class WorkerJob extends Job {
  private withdrawnAt = Infinity;
  private lastReport = performance.now();

  constructor(
    private readonly report: (fractionDone: number) => void,
    private readonly pace: keyof typeof busyMilliseconds = 'usual',
  ) {
    super();
  }

  get withdrawn(): boolean {
    return this.withdrawnAt < Infinity;
  }

  get cancelled(): boolean {
    return performance.now() > this.withdrawnAt + graceMilliseconds;
  }

  withdraw(): void {
    this.withdrawnAt = performance.now();
  }

  readonly checkpoint = async (fractionDone: number): Promise<void> => {
    const now = performance.now();
    if (now - this.lastReport > reportMilliseconds) {
      this.lastReport = now;
      this.report(fractionDone);
    }
    if (now - lastPause > busyMilliseconds[this.pace]) await pause();
    if (this.cancelled) throw new Cancelled();
  };

  override run<Input, Output>(task: Task<Input, Output>, inputs: Input[], watcher: Job): Promise<Output[]> {
    return runOnPool(task, inputs, watcher);
  }
}
