import type { Counts } from '../experience/observations';

/** Lives at risk on (entry, exit], along the study's scale. A negative group leaves the life out. */
export interface GroupedLives {
  entry: ArrayLike<number>;
  exit: ArrayLike<number>;
  /** 1 where the exit is the event studied. */
  event: ArrayLike<number>;
  group: ArrayLike<number>;
}

/** For each group, the number at risk and the deaths at each time when somebody dies. */
export interface RiskSets {
  atRisk: ArrayLike<number>[];
  deaths: ArrayLike<number>[];
}

function countUpTo(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Only the death times are sorted; each life then marks where it joins and leaves them. */
export function riskSetsOf({ entry, exit, event, group }: GroupedLives, groups: number): RiskSets {
  const counts = (life: number) => group[life] >= 0 && exit[life] > entry[life];
  const deathTimes = new Set<number>();
  for (let life = 0; life < exit.length; life++) if (event[life] && counts(life)) deathTimes.add(exit[life]);
  const times = Float64Array.from(deathTimes).sort();

  const columns = () => Array.from({ length: groups }, () => new Int32Array(times.length));
  const [atRisk, deaths] = [columns(), columns()];
  for (let life = 0; life < exit.length; life++) {
    if (!counts(life)) continue;
    const joins = countUpTo(times, entry[life]);
    const leaves = countUpTo(times, exit[life]);
    if (joins < times.length) atRisk[group[life]][joins]++;
    if (leaves < times.length) atRisk[group[life]][leaves]--;
    if (event[life]) deaths[group[life]][leaves - 1]++;
  }
  for (const column of atRisk)
    for (let time = 1; time < times.length; time++) column[time] += column[time - 1];
  return { atRisk, deaths };
}

/** With exposure for the number at risk, Breslow's likelihood is Poisson's with a free rate at each age. */
export function riskSetsOfCounts(groups: Counts[]): RiskSets {
  return {
    atRisk: groups.map(({ centralExposure }) => centralExposure),
    deaths: groups.map(({ deaths, centralExposure }) =>
      deaths.map((d, at) => (centralExposure[at] > 0 ? d : 0)),
    ),
  };
}

export function totalAt(columns: ArrayLike<number>[], time: number): number {
  let total = 0;
  for (const column of columns) total += column[time];
  return total;
}

/** Each group's deaths if all groups had the same hazard. */
export function expectedDeaths({ atRisk, deaths }: RiskSets): number[] {
  const expected = atRisk.map(() => 0);
  for (let time = 0; time < atRisk[0].length; time++) {
    const died = totalAt(deaths, time);
    const hazard = died > 0 ? died / totalAt(atRisk, time) : 0;
    atRisk.forEach((column, group) => (expected[group] += hazard * column[time]));
  }
  return expected;
}

export function keepGroups({ atRisk, deaths }: RiskSets, groups: number[]): RiskSets {
  return { atRisk: groups.map((group) => atRisk[group]), deaths: groups.map((group) => deaths[group]) };
}
