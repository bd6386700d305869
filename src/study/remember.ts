import { Cancelled, Job, type Task } from './job';

const identities = new WeakMap<object, string>();
const caches = new Set<Map<string, unknown>>();
let lastIdentity = 0;

function identify(value: unknown): void {
  if (typeof value === 'object' && value !== null && !identities.has(value))
    identities.set(value, `\u0000${++lastIdentity}`);
}

// Earlier stages' results and files count by identity, settings by value, and the job not at all.
function keyOf(inputs: unknown[]): string {
  return JSON.stringify(inputs, (_, value: unknown) => {
    if (typeof value === 'number' && !Number.isFinite(value)) return `\u0000${value}`;
    if (typeof value === 'function') throw new TypeError('A stage cannot depend on a function');
    if (typeof value !== 'object' || value === null) return value;
    if (value instanceof Job) return null;
    if (value instanceof Blob || value instanceof Map || value instanceof Set || ArrayBuffer.isView(value))
      identify(value);
    return identities.get(value) ?? value;
  });
}

/** Work that several requests wait for: each hears its progress, and it stops once all have given up. */
class SharedJob extends Job {
  readonly waiting = new Set<Job>();

  get cancelled(): boolean {
    return [...this.waiting].every((job) => job.cancelled);
  }

  readonly checkpoint = async (fractionDone: number): Promise<void> => {
    await Promise.allSettled([...this.waiting].map((job) => job.checkpoint(fractionDone)));
    if (this.cancelled) throw new Cancelled();
  };

  override run<Input, Output>(task: Task<Input, Output>, inputs: Input[], watcher: Job): Promise<Output[]> {
    return [...this.waiting][0].run(task, inputs, watcher);
  }
}

/**
 * Caches the last `size` results of a pure stage, so that an edit recomputes only the stages after it.
 * Results are shared, and must not be changed.
 */
export function remember<Inputs extends unknown[], Result>(
  compute: (...inputs: Inputs) => Result | Promise<Result>,
  size = 4,
): (...inputs: Inputs) => Promise<Result> {
  const cache = new Map<string, { shared: SharedJob; pending: Promise<Result> }>();
  caches.add(cache);

  function start(inputs: Inputs, job: Job | undefined) {
    const shared = new SharedJob();
    if (job) shared.waiting.add(job);
    const given = inputs.map((input) => (input === job && job ? shared : input)) as Inputs;
    return { shared, pending: (async () => compute(...given))() };
  }

  return async function remembered(...inputs: Inputs): Promise<Result> {
    const key = keyOf(inputs);
    const job = inputs.find((input) => input instanceof Job);
    const known = cache.get(key);
    cache.delete(key);
    if (cache.size >= size) cache.delete([...cache.keys()][0]);
    const entry = known ?? start(inputs, job);
    cache.set(key, entry);
    if (job) entry.shared.waiting.add(job);
    try {
      const result = await entry.pending;
      identify(result);
      return result;
    } catch (error) {
      if (cache.get(key) === entry) cache.delete(key);
      // We joined work that was already being given up.
      if (known && error instanceof Cancelled && !job?.cancelled) return remembered(...inputs);
      throw error;
    } finally {
      if (job) entry.shared.waiting.delete(job);
    }
  };
}

export function forgetEverything(): void {
  for (const cache of caches) cache.clear();
}
