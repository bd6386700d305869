import { sequence } from '../numerics/vectors';
import { rules } from './audit/rules';
import { isEvent, type Spells } from './audit/spells';
import { cuts } from './cursor';
import type { Plan } from './plan';
import type { Flow, Reconciliation, Step } from './summary';

export const noFlow = (): Flow => ({ rows: 0, deaths: 0, time: 0 });

export function addFlow(into: Flow, rows: number, deaths: number, time: number): void {
  into.rows += rows;
  into.deaths += deaths;
  into.time += time;
}

/** The steps that took or added anything. */
export function stepsOf(flows: [Step, Flow][]): Reconciliation['steps'] {
  return flows
    .filter(([, { rows, deaths, time }]) => rows !== 0 || deaths !== 0 || time !== 0)
    .map(([step, flow]) => ({ step, ...flow }));
}

/** An impossible spell has no length; an open one runs to the end of the period. */
function lengthOf(start: number, end: number, closes: number): number {
  const time = (end === Infinity ? closes : end) - start;
  return time > 0 && time < Infinity ? time : 0;
}

/** Rows, events and time, for the rows in play and then for each rule. */
function totalsByFate({ start, end, outcome }: Spells, fate: Uint8Array, closes: number): Float64Array {
  const totals = new Float64Array(3 * (rules.length + 1));
  for (let row = 0; row < start.length; row++) {
    const at = 3 * fate[row];
    totals[at]++;
    totals[at + 1] += outcome[row] & isEvent;
    totals[at + 2] += lengthOf(start[row], end[row], closes);
  }
  return totals;
}

/** What the file holds, and what the audit, then the cuts that a cursor has `lost`, then late reporting did to it. */
export function recordFlows({ audit, window }: Plan, lost: Float64Array, lateDeaths: number) {
  const { start, end, outcome, originals } = audit.spells;
  const length = (from: number, to: number) => lengthOf(from, to, window.closes);
  const totals = totalsByFate(audit.spells, audit.fate, window.closes);
  const flowAt = (flows: Float64Array, at: number): Flow => ({
    rows: flows[3 * at],
    deaths: flows[3 * at + 1],
    time: flows[3 * at + 2],
  });
  const byFate = sequence(0, rules.length).map((at) => flowAt(totals, at));
  const corrections = noFlow();
  for (const [row, original] of originals) {
    const deaths = (original.outcome & isEvent) - (outcome[row] & isEvent);
    addFlow(corrections, 0, deaths, length(original.start, original.end) - length(start[row], end[row]));
  }
  const read = noFlow();
  for (const { rows, deaths, time } of [...byFate, corrections]) addFlow(read, rows, deaths, time);
  const steps = stepsOf([
    ...rules.map((rule, index): [Step, Flow] => [rule, byFate[index + 1]]),
    ['corrections', corrections],
    ...cuts.map((cut, at): [Step, Flow] => [cut, flowAt(lost, at)]),
    ['late-reporting', { rows: 0, deaths: -lateDeaths, time: 0 }],
  ]);
  return { read, steps };
}
