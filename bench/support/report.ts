import type { Timing } from './measure';

interface Comparison {
  work: string;
  timing: Timing;
  /** Say so in the name when it is rescaled. */
  baseline: { name: string; timing: Timing | null };
  /** Times faster than the baseline, or at most this multiple of it. */
  target?: { faster: number } | { atMost: number };
}

const rounded = (value: number) => String(Number(value.toPrecision(3)));
const seconds = (value: number) => (value < 1 ? `${rounded(1000 * value)} ms` : `${rounded(value)} s`);
const shown = ({ elapsed, cpu }: Timing) =>
  seconds(elapsed) + (cpu === undefined ? '' : ` (CPU ${seconds(cpu)})`);
const verdict = (met: boolean) => (met ? 'met' : 'MISSED');

/** Judged on elapsed time, with the ratio of CPU times beside it where both are known. */
export function compare({ work, timing, baseline, target }: Comparison): void {
  console.log(`  ${work}: ${shown(timing)}`);
  if (!baseline.timing) return console.log(`    ${baseline.name}: not measured`);
  const asMultiple = target !== undefined && 'atMost' in target;
  const ratioOf = (own: number, other: number) => (asMultiple ? own / other : other / own);
  const ratio = ratioOf(timing.elapsed, baseline.timing.elapsed);
  const byCpu =
    timing.cpu && baseline.timing.cpu ? ` (CPU ${rounded(ratioOf(timing.cpu, baseline.timing.cpu))} ×)` : '';
  const goal =
    target &&
    ('atMost' in target
      ? `at most ${target.atMost} ×, ${verdict(ratio <= target.atMost)}`
      : `${target.faster} ×, ${verdict(ratio >= target.faster)}`);
  console.log(`    ${baseline.name}: ${shown(baseline.timing)}`);
  console.log(
    `    ${rounded(ratio)} × ${asMultiple ? 'the time' : 'faster'}${byCpu}${goal ? `; target ${goal}` : ''}`,
  );
}

/** A figure with no baseline, such as a size. */
export function measure(work: string, value: number, unit: string, atMost?: number): void {
  const goal = atMost === undefined ? '' : `; target at most ${atMost} ${unit}, ${verdict(value <= atMost)}`;
  console.log(`  ${work}: ${rounded(value)} ${unit}${goal}`);
}
