import { sequence } from '../numerics/vectors';
import type { Spells } from './audit/spells';
import { calendarYear } from './clock';
import type { Categories } from './dataset';
import { folded } from './events';
import { pooled, rangeOf } from './strips';
import type { Experience } from './summary';

/** The segment that a triangle's years are read into. */
export const issueYearColumn = 'issue_year';

export const namesIssueYear = (header: string): boolean =>
  /issue|souscription|adhesion|underwriting|inception|vintage|emission|(annee|year).*(effet|entree|entry)|entry.?year/.test(
    folded(header),
  );

/** Each row's year of entry; a row set aside without one takes the first. */
export function issueYearsOf({ start }: Spells, fate: Uint8Array): Categories {
  const years = new Uint16Array(start.length);
  let [first, last] = [Infinity, -Infinity];
  for (let row = 0; row < years.length; row++) {
    if (fate[row] !== 0) continue;
    const year = (years[row] = calendarYear(start[row] | 0));
    if (year < first) first = year;
    if (year > last) last = year;
  }
  return { codes: years.map((year) => Math.max(0, year - first)), levels: sequence(first, last).map(String) };
}

/** By lives. Each row is an issue year, and runs along `durations`; null without exposure. */
export interface Triangle {
  issueYears: number[];
  durations: number[];
  events: (number | null)[][];
  exposure: (number | null)[][];
  /** Events over central exposure. */
  rate: (number | null)[][];
}

/** Null unless the study is by duration and knows its issue years. */
export function triangleOf({ byIssueYear, levels }: Experience, segment: string | null): Triangle | null {
  if (!byIssueYear) return null;
  const strips = byIssueYear.strips.filter(({ level }) => segment === null || levels[level].name === segment);
  const range = rangeOf(strips);
  const rows = byIssueYear.labels
    .map((label, key) => ({ year: Number(label), own: strips.filter((strip) => strip.key === key) }))
    .filter(({ year, own }) => year > 0 && own.length > 0)
    .sort((left, right) => left.year - right.year);
  if (!range || rows.length === 0) return null;
  const counts = rows.map(({ own }) => pooled(own, range));
  const cells = (value: (events: number, exposure: number) => number) =>
    counts.map(({ deaths, centralExposure }) =>
      centralExposure.map((exposure, at) => (exposure > 0 ? value(deaths[at], exposure) : null)),
    );
  return {
    issueYears: rows.map(({ year }) => year),
    durations: sequence(...range),
    events: cells((events) => events),
    exposure: cells((_, exposure) => exposure),
    rate: cells((events, exposure) => events / exposure),
  };
}
