import type { Checkpoint } from '../engine/checkpoint';

export class Cancelled extends Error {}

/** Work that any worker of the pool can do from its input alone. Both must survive structured cloning. */
export interface Task<Input, Output> {
  name: string;
  run(input: Input): Output;
}

/** One request's link with whoever asked: progress, cancellation and the pool. */
export abstract class Job {
  abstract readonly cancelled: boolean;
  abstract readonly checkpoint: Checkpoint;

  /** Runs the task on every input, reporting progress, and answers in their order. */
  map<Input, Output>(task: Task<Input, Output>, inputs: Input[]): Promise<Output[]> {
    return this.run(task, inputs, this);
  }

  /** How `map` is carried out, with progress and cancellation left to `watcher`. */
  async run<Input, Output>(task: Task<Input, Output>, inputs: Input[], watcher: Job): Promise<Output[]> {
    const outputs: Output[] = [];
    for (const input of inputs) {
      await watcher.checkpoint(outputs.length / inputs.length);
      outputs.push(task.run(input));
    }
    return outputs;
  }
}

/** For the command line and tests: one thread, never cancelled. */
export class BatchJob extends Job {
  readonly cancelled = false;
  readonly checkpoint = () => Promise.resolve();
}
