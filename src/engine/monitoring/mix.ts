import { sexes } from '../experience/dataset';
import { exposureOf } from '../experience/observe';
import { sexColumn } from '../experience/selection';
import type { Experience, Strip } from '../experience/summary';
import { sum } from '../numerics/vectors';

/** `column` is null for the bands of the scale. */
export interface Share {
  column: string | null;
  level: string;
  share: number;
}

/** Who the exposure belongs to. */
export interface Mix {
  meanPosition: number;
  shares: Share[];
}

/** Ten years of age, five of duration, or twelve months. */
export function bandOf({ scale, unit }: Pick<Experience, 'scale' | 'unit'>, position: number): string {
  const width = scale === 'age' ? 10 : unit === 'month' ? 12 : 5;
  const first = position - (position % width);
  return `${first}–${first + width - 1}`;
}

export const byFirstNumber = (first: string, second: string) => parseInt(first) - parseInt(second);

export function mixOf(experience: Experience): Mix {
  const { cells, bySegment } = experience;
  const total = exposureOf(cells);
  const exposures = cells.flatMap(({ first, centralExposure }) =>
    centralExposure.map((exposure, at) => ({ position: first + at, exposure })),
  );
  const bands = [...new Set(exposures.map(({ position }) => bandOf(experience, position)))].sort(
    byFirstNumber,
  );
  const inBand = (band: string) =>
    sum(
      exposures
        .filter(({ position }) => bandOf(experience, position) === band)
        .map(({ exposure }) => exposure),
    );
  const levels = (column: string, labels: readonly string[], strips: Strip[], key: 'sex' | 'key') =>
    labels.map((level, index) => ({
      column,
      level,
      share: exposureOf(strips.filter((strip) => strip[key] === index)) / total,
    }));
  const shares = [
    ...bands.map((level) => ({ column: null, level, share: inBand(level) / total })),
    ...(cells.some((strip) => strip.sex > 0) ? levels(sexColumn, sexes, cells, 'sex') : []),
    ...bySegment.flatMap(({ name, labels, strips }) => levels(name, labels, strips, 'key')),
  ];
  return {
    meanPosition: sum(exposures.map(({ position, exposure }) => (position + 0.5) * exposure)) / total,
    shares: shares.filter(({ share }) => share > 0),
  };
}

export interface MixChange {
  column: string | null;
  level: string;
  before: number;
  now: number;
}

/** For the columns that both have. A level that one lacks has a share of 0 there. */
export function mixChanges(before: Mix, now: Mix): MixChange[] {
  const sharesIn = ({ shares }: Mix, column: string | null) =>
    shares.filter((share) => share.column === column);
  const columns = [...new Set(before.shares.map(({ column }) => column))].filter(
    (column) => sharesIn(now, column).length > 0,
  );
  return columns.flatMap((column) => {
    const [earlier, later] = [sharesIn(before, column), sharesIn(now, column)];
    const levels = [...new Set([...earlier, ...later].map(({ level }) => level))];
    const shareOf = (shares: Share[], level: string) =>
      shares.find((share) => share.level === level)?.share ?? 0;
    return (column === null ? levels.sort(byFirstNumber) : levels).map((level) => ({
      column,
      level,
      before: shareOf(earlier, level),
      now: shareOf(later, level),
    }));
  });
}
