import { Cancelled, Job } from './job';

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
    if (value instanceof Blob || ArrayBuffer.isView(value)) identify(value);
    return identities.get(value) ?? value;
  });
}

/**
 * Caches the last `size` results of a pure stage, so that an edit recomputes only the stages after it.
 * Results are shared, and must not be changed.
 */
export function remember<Inputs extends unknown[], Result>(
  compute: (...inputs: Inputs) => Result | Promise<Result>,
  size = 4,
): (...inputs: Inputs) => Promise<Result> {
  const cache = new Map<string, Promise<Result>>();
  caches.add(cache);

  return async function remembered(...inputs: Inputs): Promise<Result> {
    const key = keyOf(inputs);
    const known = cache.get(key);
    cache.delete(key);
    if (cache.size >= size) cache.delete([...cache.keys()][0]);
    const pending = known ?? (async () => compute(...inputs))();
    cache.set(key, pending);
    try {
      const result = await pending;
      identify(result);
      return result;
    } catch (error) {
      if (cache.get(key) === pending) cache.delete(key);
      // The request that started this work was cancelled, but ours may still want it.
      if (known && error instanceof Cancelled) return remembered(...inputs);
      throw error;
    }
  };
}

export function forgetEverything(): void {
  for (const cache of caches) cache.clear();
}
