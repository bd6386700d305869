import { sum } from '../numerics/vectors';
import type { CrudeRate, Range } from './observations';

export const sufficiencyCriteria = ['cochran', 'exposure', 'credibility'] as const;

export interface SufficiencySettings {
  sufficiency: (typeof sufficiencyCriteria)[number];
  minimumExposure: number;
  minimumCredibility: number;
}

type Cell = Pick<CrudeRate, 'deaths' | 'centralExposure' | 'initialExposure'>;

/** Limited fluctuation: 1,082 deaths put the rate within 5 % of the truth nine times in ten. */
export const credibilityOf = (deaths: number) => Math.min(1, Math.sqrt(deaths / 1082));

export function isSufficient(
  { deaths, centralExposure, initialExposure }: Cell,
  settings: SufficiencySettings,
): boolean {
  if (!(centralExposure > 0)) return false;
  if (settings.sufficiency === 'exposure') return centralExposure >= settings.minimumExposure;
  if (settings.sufficiency === 'credibility') return credibilityOf(deaths) >= settings.minimumCredibility;
  return deaths >= 5 && initialExposure - deaths >= 5;
}

type Row = Cell & Pick<CrudeRate, 'position' | 'sufficient'>;

const deathsOf = (rows: Row[]) => sum(rows.map(({ deaths }) => deaths));
const shortestUsableRun = 10;

function longestRun(rows: Row[]): Row[] {
  const runs: Row[][] = [[]];
  for (const row of rows)
    if (row.sufficient) runs[runs.length - 1].push(row);
    else runs.push([]);
  return runs.sort((a, b) => b.length - a.length || deathsOf(b) - deathsOf(a))[0];
}

/** The rows that hold the central 95 % of the weights. */
function bulkOf(rows: Row[], weights: number[]): Row[] {
  const total = sum(weights);
  let before = 0;
  return rows.filter((_, at) => {
    const from = before;
    before += weights[at];
    return before > 0.025 * total && from < 0.975 * total;
  });
}

/** Each row's deaths averaged with those of two rows on either side. */
function smoothedDeaths(rows: Row[]): number[] {
  return rows.map(({ centralExposure }, at) => {
    const near = rows.slice(Math.max(0, at - 2), at + 3);
    return centralExposure > 0 ? deathsOf(near) / near.length : 0;
  });
}

const endsOf = (rows: Row[]): Range => {
  const positions = rows.map(({ position }) => position);
  return [Math.min(...positions), Math.max(...positions)];
};

/**
 * The longest run of sufficient positions, and the range to fit. A run picked for its deaths keeps the positions that
 * happened to have many and overstates the level, so the range adds the central 95 % of the smoothed deaths, and if it
 * is still short, of the exposure. `thin` says that the run is short or misses half the deaths.
 */
export function suggestRange(
  rows: Row[],
  criterion: SufficiencySettings['sufficiency'],
): { run: Range | null; range: Range; thin: boolean } {
  const run = longestRun(rows);
  const exposures = rows.map((row) => row.centralExposure);
  const enough = Math.min(shortestUsableRun, exposures.filter((exposure) => exposure > 0).length);
  const thin = run.length < enough || deathsOf(run) < deathsOf(rows) / 2;
  const widened = thin || criterion !== 'exposure';
  const held = new Set([...run, ...(widened ? bulkOf(rows, smoothedDeaths(rows)) : [])]);
  const more = held.size < enough ? bulkOf(rows, exposures) : [];
  return { run: run.length > 0 ? endsOf(run) : null, range: endsOf([...held, ...more]), thin };
}
