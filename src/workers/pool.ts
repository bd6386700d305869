import { valueOf, type Outcome } from '../engine/notice';
import { Cancelled, type Job, type Task } from '../study/job';
import { Bridge } from './bridge';
import type { TaskEndpoint } from './task.worker';

const size = Math.min(Math.max(navigator.hardwareConcurrency, 2), 8);
const watchMilliseconds = 100;
let idle: Bridge<TaskEndpoint>[] = [];

function hire(): Bridge<TaskEndpoint> {
  idle = idle.filter((worker) => worker.alive);
  return (
    idle.pop() ?? new Bridge(new Worker(new URL('./task.worker.ts', import.meta.url), { type: 'module' }))
  );
}

/** Shares the inputs among workers. Cancelling ends those workers, so a task need not watch for it. */
export async function runOnPool<Input, Output>(
  task: Task<Input, Output>,
  inputs: Input[],
  watcher: Job,
): Promise<Output[]> {
  const crew = inputs.slice(0, size).map(hire);
  const outputs: Output[] = [];
  let taken = 0;
  let done = 0;

  const dismiss = () => crew.forEach((worker) => worker.stop(new Cancelled()));
  const watch = setInterval(() => watcher.checkpoint(done / inputs.length).catch(dismiss), watchMilliseconds);

  async function work(worker: Bridge<TaskEndpoint>): Promise<void> {
    while (taken < inputs.length) {
      const index = taken++;
      outputs[index] = valueOf(
        await worker.call<Outcome<unknown>>((remote) => remote.run(task.name, inputs[index])),
      ) as Output;
      done++;
    }
  }

  try {
    await Promise.all(crew.map(work));
    idle.push(...crew.splice(0, Math.max(0, size - idle.length)));
    return outputs;
  } finally {
    clearInterval(watch);
    dismiss();
  }
}
