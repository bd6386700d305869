import { refuse } from '../notice';
import { sequence, sum } from '../numerics/vectors';
import { sexes } from './dataset';
import { estimates, estimatorFor, type Estimate, type Estimator } from './estimators';
import type { Breakdown, Counts, Observations, Range } from './observations';
import { compareLevels, sexColumn } from './selection';
import { effectiveCounts, pooled, rangeOf } from './strips';
import type { Experience, Strip } from './summary';

export const exposureOf = (strips: Strip[]) => sum(strips.map((strip) => sum(strip.centralExposure)));

/** The levels of the split that have exposure, in the order shown. */
export function segmentLevels({ split, levels, cells }: Experience): string[] {
  if (split === null) return [];
  const names = levels
    .filter((_, level) => cells.some((strip) => strip.level === level))
    .map(({ name }) => name);
  return split === sexColumn ? names : names.sort(compareLevels);
}

/** The part of a summary that concerns one level of the split, or with null all lives. */
export function viewOf(experience: Experience, segment: string | null) {
  const level = segment === null ? -1 : experience.levels.findIndex(({ name }) => name === segment);
  if (segment !== null && !segmentLevels(experience).includes(segment)) refuse('segment-empty', { segment });
  const own = (strips: Strip[]) => strips.filter((strip) => level < 0 || strip.level === level);
  const cells = own(experience.cells);
  const range = rangeOf(cells);
  if (!range || exposureOf(cells) === 0) refuse('no-exposure');
  const levels = experience.levels.filter((_, index) => level < 0 || index === level);
  return {
    own,
    cells,
    range,
    levels,
    productLimit: level < 0 ? experience.productLimit : levels[0].productLimit,
  };
}

export function estimatesOf(
  experience: Experience,
  segment: string | null,
  chosen: Estimator | null,
): Estimate[] {
  const { cells, range, productLimit } = viewOf(experience, segment);
  return estimates(
    estimatorFor(experience.layout, chosen),
    effectiveCounts(cells, range),
    range[0],
    productLimit,
  );
}

export function maleShareOf(strips: Strip[]): number | null {
  const [men, women] = [1, 2].map((sex) => exposureOf(strips.filter((strip) => strip.sex === sex)));
  return men + women > 0 ? men / (men + women) : null;
}

function countsAlong(strips: Strip[], range: Range): Counts {
  const { divisor, ...counts } = effectiveCounts(strips, range);
  return counts;
}

function consecutive(strips: Strip[], range: Range): Breakdown<number> {
  const held = [...new Set(strips.map(({ key }) => key))];
  const keys = sequence(Math.min(...held), Math.max(...held));
  const countsAt = (key: number) =>
    countsAlong(
      strips.filter((strip) => strip.key === key),
      range,
    );
  return { keys, counts: keys.map(countsAt) };
}

function labelled(
  groups: [string, Strip[]][],
  countsOf: (strips: Strip[]) => Counts,
): Breakdown<string> | null {
  const held = groups.filter(([, strips]) => strips.length > 0);
  if (held.length < 2) return null;
  return { keys: held.map(([key]) => key), counts: held.map(([, strips]) => countsOf(strips)) };
}

function meanYearOf(experience: Experience, cells: Strip[]): number | null {
  if (!experience.years) return null;
  const weighted = experience.levels.map(
    ({ meanYear }, level) => (meanYear ?? 0) * exposureOf(cells.filter((strip) => strip.level === level)),
  );
  return sum(weighted) / exposureOf(cells);
}

export function observe(
  experience: Experience,
  segment: string | null,
  estimator: Estimator | null,
): Observations {
  const { measure, scale, basis, years, byDuration, byAmount, levels } = experience;
  const { own, cells, range } = viewOf(experience, segment);
  const groups: [string, Strip[]][] =
    experience.split !== null && segment === null
      ? segmentLevels(experience).map((name) => [
          name,
          cells.filter((strip) => levels[strip.level].name === name),
        ])
      : sexes.map((name, sex) => [name, cells.filter((strip) => strip.sex === sex)]);
  return {
    measure,
    scale,
    basis,
    ...(experience.unit === 'month' && { monthly: true }),
    series: {
      positions: sequence(...range),
      ...countsAlong(cells, range),
      crude: estimatesOf(experience, segment, estimator).map(({ q }) => q),
    },
    byYear: years && consecutive(cells, range),
    byDuration: byDuration && consecutive(own(byDuration), range),
    bySegment: labelled(groups, (strips) => countsAlong(strips, range)),
    byAmount:
      byAmount &&
      labelled(
        byAmount.labels.map((label, key) => [
          label,
          own(byAmount.strips).filter((strip) => strip.key === key),
        ]),
        (strips) => pooled(strips, range),
      ),
    meanYear: meanYearOf(experience, cells),
    maleShare: maleShareOf(cells),
    approximate: experience.weight === 'amounts',
  };
}
