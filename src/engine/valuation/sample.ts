import type { Day } from '../calendar';
import { randomStream } from '../numerics/random';
import type { Columns, Policies } from './policies';
import type { Product } from './product';

export function samplePolicies(product: Product, count: number, date: Day, seed: number): Policies {
  const random = randomStream(seed, 0x706f6c);
  const columns: Columns = {};
  for (let policy = 0; policy < count; policy++)
    for (const [key, value] of Object.entries(product.sample.policy(random, date)))
      (columns[key] ??= new Float64Array(count))[policy] = value;
  const lines = new Uint32Array(count).map((_, policy) => policy + 1);
  return { count, lines, ids: null, columns };
}
