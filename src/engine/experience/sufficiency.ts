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

/**
 * The longest run of sufficient positions. One that is short, or misses half the deaths, is widened to the
 * central 95 % of the deaths, and if that is still short, of the exposure.
 */
export function suggestRange(rows: Row[]): { range: Range; widened: boolean } {
  const run = longestRun(rows);
  const enough = Math.min(shortestUsableRun, rows.filter((row) => row.centralExposure > 0).length);
  const ends = (held: Row[]): Range => {
    const positions = held.map(({ position }) => position);
    return [Math.min(...positions), Math.max(...positions)];
  };
  if (run.length >= enough && deathsOf(run) >= deathsOf(rows) / 2)
    return { range: ends(run), widened: false };
  const held = new Set([
    ...run,
    ...bulkOf(
      rows,
      rows.map(({ deaths }) => deaths),
    ),
  ]);
  const more =
    held.size < enough
      ? bulkOf(
          rows,
          rows.map((row) => row.centralExposure),
        )
      : [];
  return { range: ends([...held, ...more]), widened: true };
}
