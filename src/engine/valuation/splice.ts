import { clamp, sequence } from '../numerics/vectors';
import { convertBasis } from '../tables/adjust';
import { lastAge, muFromQ, periodTable, qFromMu, rateAt, type Life } from '../tables/rates';
import { oldestAge, type LifeTable } from '../tables/table';
import type { Basis } from './mortality';

/**
 * `inner` at its own ages, and elsewhere the shape of `outer`, its μ scaled to meet it.
 * A jump at the joins would move a reserve by itself. Select rates give way to ultimate ones.
 */
function splice(outer: LifeTable, inner: LifeTable): LifeTable {
  const [around, within] = [convertBasis(outer, 'exact'), convertBasis(inner, 'exact')];
  function rate(age: number, life: Life) {
    const join = clamp(age, within.firstAge, lastAge(within));
    const [own, met, q] = [rateAt(within, join, life), rateAt(around, join, life), rateAt(around, age, life)];
    if (join === age) return own ?? q;
    return q === null || q === 1 || !own || !met ? q : qFromMu((muFromQ(q) * muFromQ(own)) / muFromQ(met));
  }
  const rates = (life: Life) => sequence(0, oldestAge).map((age) => rate(age, life));
  const heading = { name: inner.name, basis: 'exact', firstAge: 0 } as const;
  if (around.kind !== 'generational') return periodTable(heading, rates({}));
  const { firstGeneration } = around;
  const q = around.q.map((_, index) => rates({ birthYear: firstGeneration + index }));
  return { ...heading, kind: 'generational', firstGeneration, q };
}

export function splicedBasis(outer: Basis, inner: Basis): Basis {
  const part = (sex: 'all' | 'male' | 'female') => {
    const [around, within] = [outer[sex] ?? outer.all, inner[sex] ?? inner.all];
    return around && within && splice(around, within);
  };
  return { name: inner.name, all: part('all'), male: part('male'), female: part('female') };
}
