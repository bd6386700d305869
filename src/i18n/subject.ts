import type { Subject } from '../engine/experience/subject';

/**
 * The variants of a key that a study prefers, the most particular first: `key@surrender` (or another measure),
 * `key@event` (any but death), `key@month`, `key@duration`, and `key@law` (anything but deaths by age).
 */
export function variantsOf({ measure, scale, unit }: Subject): string[] {
  const byDuration = scale === 'duration';
  return [
    measure,
    ...(measure === 'death' ? [] : ['event']),
    ...(byDuration && unit === 'month' ? ['month'] : []),
    ...(byDuration ? ['duration'] : []),
    ...(byDuration || measure !== 'death' ? ['law'] : []),
  ];
}

/** Parameters that any text may use, each worded as `noun.<name>` and its variants. */
export const nouns = ['events', 'Events', 'place', 'places', 'rateUnit'] as const;

/** What rates are multiplied by for display, to go with `{{rateUnit}}`. */
export const rateFactorOf = ({ measure }: Subject) =>
  measure === 'surrender' || measure === 'dependency-exit' ? 100 : 1000;
