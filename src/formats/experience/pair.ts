import type { Aggregates } from '../../engine/experience/dataset';
import { notice, refuse, type Notice } from '../../engine/notice';
import { normalise } from '../cells/text';
import { concatenateAggregates } from './concatenate';
import { keepRows } from './counts';

const nameOf = ({ files }: Aggregates) => [...new Set(files.map(({ name }) => name))].join(', ');

/** What identifies a cell, by the columns that both sides have. */
function keyFor(own: Aggregates, other: Aggregates): (row: number) => string {
  const shared = own.segments
    .filter(({ name }) => other.segments.some((segment) => normalise(segment.name) === normalise(name)))
    .toSorted((a, b) => (normalise(a.name) < normalise(b.name) ? -1 : 1));
  return (row) =>
    [
      own.position[row],
      own.year?.[row],
      own.sex?.[row],
      other.duration && own.duration?.[row],
      ...shared.map(({ values }) => values.levels[values.codes[row]]),
    ].join('\t');
}

/** Joins deaths to exposure cell by cell. Ages and years that only one side covers are left out, and reported. */
export function pairCounts(
  dead: Aggregates,
  exposed: Aggregates,
): { cells: Aggregates; assumptions: Notice[] } {
  const names = { deaths: nameOf(dead), exposure: nameOf(exposed) };
  const widths = new Map(
    Array.from(exposed.position, (position, row) => [position, exposed.width?.[row] ?? 1]),
  );
  const sameBands = dead.position.every(
    (position, row) => !widths.has(position) || widths.get(position) === (dead.width?.[row] ?? 1),
  );
  const sexesIn = ({ sex }: Aggregates) => [...new Set(sex ?? [0])].sort().join();
  if (
    dead.scale !== exposed.scale ||
    !dead.year !== !exposed.year ||
    sexesIn(dead) !== sexesIn(exposed) ||
    !sameBands
  )
    refuse('pair-differs', names);
  const coveredBy = (cells: Aggregates, other: Aggregates) => {
    const [positions, years] = [new Set(other.position), new Set(other.year)];
    const isFaulty = (row: number) => Number.isNaN(cells.position[row] + (cells.year?.[row] ?? 0));
    return [...cells.lines.keys()].filter(
      (row) =>
        isFaulty(row) || (positions.has(cells.position[row]) && (!cells.year || years.has(cells.year[row]))),
    );
  };
  const [deathRows, exposureRows] = [coveredBy(dead, exposed), coveredBy(exposed, dead)];
  if (exposureRows.length === 0) refuse('pair-differs', names);

  const [deathKey, exposureKey] = [keyFor(dead, exposed), keyFor(exposed, dead)];
  const rowOf = new Map(exposureRows.map((row, index) => [exposureKey(row), index]));
  if (rowOf.size < exposureRows.length) refuse('pair-repeats', { name: names.exposure });
  const cells = { ...keepRows(exposed, exposureRows), deaths: new Float64Array(exposureRows.length) };
  const unreadable = new Map(dead.unreadable.map((cell) => [cell.row, cell]));
  const orphans: number[] = [];
  for (const row of deathRows) {
    const index = rowOf.get(deathKey(row));
    const fault = unreadable.get(row);
    if (index !== undefined) cells.deaths[index] += dead.deaths[row];
    else if (dead.deaths[row] !== 0) orphans.push(row);
    if (index !== undefined && fault) cells.unreadable.push({ ...fault, row: index });
  }
  // Deaths with no exposure stay in the data, for the audit to report with their row.
  const none = (like: Float64Array | null) => like && new Float64Array(orphans.length);
  const unexposed = {
    ...keepRows(dead, orphans),
    centralExposure: none(cells.centralExposure),
    initialExposure: none(cells.initialExposure),
  };
  const count = dead.count - deathRows.length + exposed.count - exposureRows.length;
  return {
    cells: orphans.length > 0 ? concatenateAggregates([cells, unexposed]) : cells,
    assumptions: count > 0 ? [notice('pair-trimmed', { ...names, count })] : [],
  };
}
