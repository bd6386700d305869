import type { Observations, Range } from '../experience/observations';
import type { Fit } from '../graduation/fit';
import { notice, type Notice } from '../notice';
import { breakdownOf, rangeOfFit } from './cells';
import type { Grid } from './statistics';

/** The cells on which a set of fits is compared. */
export interface CommonGround {
  /** The positions that every fit covers; null if there are fewer than three, and each is judged on its own. */
  range: Range | null;
  /** As soon as one fit is a surface, all are scored on a grid. */
  grid: Grid;
  notices: Notice[];
}

const leastShared = 3;

export function commonGround(observations: Observations, fits: Fit[], studyRange: Range): CommonGround {
  const ranges = fits.length ? fits.map(rangeOfFit) : [studyRange];
  const from = Math.max(...ranges.map(([first]) => first));
  const to = Math.min(...ranges.map(([, last]) => last));
  const alike = ranges.every(([first, last]) => first === from && last === to);
  const comparable = alike || to - from + 1 >= leastShared;
  const size = (by: 'year' | 'duration') => breakdownOf(observations, by)?.keys.length ?? 0;
  const [grid = null] = fits.flatMap(({ surface }) => surface?.by ?? []).sort((a, b) => size(b) - size(a));

  const notices: Notice[] = [];
  if (!comparable) notices.push(notice('comparison-disjoint'));
  else if (!alike) notices.push(notice('comparison-subset', { from, to }));
  if (grid && fits.some(({ surface }) => surface?.by !== grid))
    notices.push(grid === 'year' ? notice('comparison-by-year') : notice('comparison-by-duration'));
  if (observations.approximate) notices.push(notice('comparison-approximate'));
  return { range: comparable ? [from, to] : null, grid, notices };
}
