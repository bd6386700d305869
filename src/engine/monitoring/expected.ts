import { observe } from '../experience/observe';
import type { Experience, Strip } from '../experience/summary';
import { refuse, type Notice } from '../notice';
import { muFromQ } from '../tables/rates';
import { referenceFor } from '../tables/reference';
import type { LifeTable } from '../tables/table';
import type { Deaths } from '../validation/likelihood';

export interface Expectation extends Deaths {
  strip: Strip;
  position: number;
  exposure: number;
  /** Σ exposure × amount² × μ: the variance of the deaths by amounts. */
  variance: number;
  /** False where the table has no rate, or a rate of 1. */
  covered: boolean;
}

/** Reads each level's table for the strips of an extract. `tableOf` takes a level of the split, or null. */
export function expecting(experience: Experience, tableOf: (level: string | null) => LifeTable | undefined) {
  const references = experience.levels.map(({ name }, level) => {
    if (!experience.cells.some((strip) => strip.level === level && strip.centralExposure.some(Boolean)))
      return null;
    const segment = experience.split === null ? null : name;
    const table = tableOf(segment) ?? tableOf(null) ?? refuse('monitoring-no-table', { segment: name });
    return referenceFor(table, observe(experience, segment, 'hoem'));
  });
  const warnings: Notice[] = references.flatMap((reference) => reference?.warnings ?? []);

  /** Strips that are not by year take, at each age, the rate that gives the same expected deaths over all years. */
  function expectations(strips: Strip[], byYear: boolean): Expectation[] {
    return strips.flatMap((strip) => {
      const reference = references[strip.level];
      const rates =
        (byYear && reference?.byYear?.q[reference.byYear.years.indexOf(strip.key)]) || reference?.q;
      const { deaths, centralExposure } = strip.amounts ?? strip;
      return centralExposure.map((exposure, at) => {
        const position = strip.first + at;
        const q = rates?.[position] ?? 1;
        const force = q < 1 ? muFromQ(q) : 0;
        const variance = (strip.amounts?.squares[at] ?? exposure) * force;
        return {
          strip,
          position,
          exposure,
          deaths: deaths[at],
          expected: exposure * force,
          variance,
          covered: q < 1,
        };
      });
    });
  }

  return { expectations, warnings };
}
