import { convertBasis } from '../tables/adjust';
import { periodTable, rateAt, wholeNumbers, type Life } from '../tables/rates';
import { oldestAge, type LifeTable } from '../tables/table';
import type { Basis } from './mortality';

/** `outer` with the rates of `inner` wherever that has one. Select rates give way to ultimate ones. */
function splice(outer: LifeTable, inner: LifeTable): LifeTable {
  const [around, within] = [convertBasis(outer, 'exact'), convertBasis(inner, 'exact')];
  const rates = (life: Life) =>
    wholeNumbers(0, oldestAge).map((age) => rateAt(within, age, life) ?? rateAt(around, age, life));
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
