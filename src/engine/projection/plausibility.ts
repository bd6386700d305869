import { notice, type Notice } from '../notice';
import { centralPath, rateOn, type Projection } from './forecast';
import type { Grid } from './grid';
import { exposedToRisk } from './likelihood';

/** Below this age mortality may truly fall with age: in childhood, and after the accident hump. */
const adultAge = 35;
/** Noise in bₓ and g moves single rates by this much, and is no cause for alarm. */
const slack = 1.05;
const fastestImprovement = 0.06;
const widestGap = 1.25;

const spanned = (ages: number[]) => ({ count: ages.length, from: ages[0], to: ages[ages.length - 1] });

/** The first adult age whose rate is clearly under that of a younger one. */
function firstFall(ages: number[], rates: number[]): number | null {
  let highest = 0;
  for (const [x, age] of ages.entries()) {
    if (age < adultAge) continue;
    if (rates[x] * slack < highest) return age;
    highest = Math.max(highest, rates[x]);
  }
  return null;
}

/** Ages where the model ends far from the last observed rate, by more than chance explains. */
function agesAdrift(grid: Grid, projection: Projection): number[] {
  const t = projection.period[0].firstUnknown - 1;
  const path = centralPath(projection);
  return grid.ages.filter((_, x) => {
    const deaths = grid.deaths[t][x];
    const expected = exposedToRisk(projection.likelihood, deaths, grid.exposure[t][x]) * rateOn(path, x, t);
    const far = deaths > expected * widestGap || expected > deaths * widestGap;
    return far && expected > 0 && Math.abs(deaths - expected) > 4 * Math.sqrt(expected);
  });
}

/** Judges the central projection over the `ahead` years after the data. */
export function plausibilityWarnings(
  grid: Grid,
  projection: Projection,
  ahead = projection.horizon,
): Notice[] {
  const { ages, years, jumpOff } = projection;
  const path = centralPath(projection);
  const last = years.length - 1;
  const ratesIn = (t: number) => ages.map((_, x) => rateOn(path, x, t));
  const start = ratesIn(last).map((rate, x) => rate * (jumpOff?.[x] ?? 1));
  const end = ratesIn(last + ahead);
  const year = years[last] + ahead;
  const warnings: Notice[] = [];

  const rising = ages.filter((_, x) => end[x] > start[x] * slack);
  if (rising.length > 0) warnings.push(notice('projection-rises', { ...spanned(rising), year }));
  const fast = ages.filter(
    (_, x) => end[x] * slack < start[x] * (1 - fastestImprovement) ** Math.max(ahead, 10),
  );
  if (fast.length > 0)
    warnings.push(notice('projection-falls-fast', { ...spanned(fast), pace: fastestImprovement }));
  for (let t = last + 1; t <= last + ahead; t++) {
    const age = firstFall(ages, ratesIn(t));
    if (age === null) continue;
    warnings.push(notice('projection-ages-cross', { age, year: years[0] + t }));
    break;
  }
  const adrift = jumpOff ? [] : agesAdrift(grid, projection);
  if (adrift.length > ages.length / 10) warnings.push(notice('projection-starts-adrift', spanned(adrift)));
  return warnings;
}
