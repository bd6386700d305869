import type { CrudeRate } from '../../engine/experience/observations';
import type { Experience } from '../../engine/experience/summary';
import type { Evaluation } from '../../study/evaluation';
import { crudeRatesOf, experienceOf, segmentLevelsOf } from '../../study/experience/stages';
import { yearlyRatesOf } from '../../study/experience/yearly-rates';
import type { Command } from '../command';
import { experienceEvaluation, experienceFlags } from '../experience-flags';
import { textTable } from '../text-table';

type Cell = Omit<CrudeRate, 'bandLower' | 'bandUpper' | 'sufficient' | 'credibility'> & { year?: number };

/** A band of ages goes by its first age, and the ages within it have no row. */
function rowsOf<Row extends Cell>({ scale, bands }: Experience, cells: Row[], more?: (cell: Row) => object) {
  return cells.flatMap((cell) => {
    const { position, year, deaths, centralExposure, initialExposure, q, lower, upper } = cell;
    const band = bands.find(({ first, last }) => position >= first && position <= (last ?? first));
    if (band && q === null) return [];
    const own = band?.position === position ? band : undefined;
    return {
      [scale]: own?.first ?? position,
      ...(bands.some(({ last }) => last !== null) && { through: own ? own.last : position }),
      ...(year !== undefined && { year }),
      deaths,
      exposure: centralExposure,
      initialExposure,
      q,
      lower,
      upper,
      ...more?.(cell),
    };
  });
}

async function ratesOf(evaluation: Evaluation, byYear: boolean) {
  const experience = await experienceOf(evaluation);
  if (byYear) return rowsOf(experience, await yearlyRatesOf(evaluation));
  const { rows } = await crudeRatesOf(evaluation);
  return rowsOf(experience, rows, ({ bandLower, bandUpper, sufficient }) => ({
    bandLower,
    bandUpper,
    sufficient,
  }));
}

export const rates: Command = {
  name: 'rates',
  operand: 'DATA...',
  flags: { by: 'year', ...experienceFlags },
  async run(call) {
    const byYear = call.choice('by', ['year']) !== undefined;
    const { evaluation, warnings } = await experienceEvaluation(call);
    const { period, findings, reconciliation } = await experienceOf(evaluation);
    const { read, used, steps, ...totals } = reconciliation;
    const { estimator, sufficientRun, suggestedRange, warnings: cautions } = await crudeRatesOf(evaluation);
    const rows = [];
    for (const segment of call.has('split') ? await segmentLevelsOf(evaluation) : [null])
      for (const row of await ratesOf({ ...evaluation, segment }, byYear))
        rows.push(segment === null ? row : { segment, ...row });
    const counts = { read: read.rows, used: used.rows, setAside: read.rows - used.rows };
    const lines = [{ step: 'read', ...read }, ...steps, { step: 'used', ...used }];
    return {
      json: {
        rows,
        reconciliation: { ...counts, deaths: used.deaths, ...totals, lines },
        audit: findings,
        period,
        estimator,
        sufficientRun,
        suggestedRange,
      },
      text: `${textTable(rows)}\n\n${textTable(lines.map(({ time, ...line }) => ({ ...line, [totals.timeUnit]: time })))}`,
      warnings: [...warnings, ...cautions.filter(({ code }) => code !== 'range-widened')],
      evaluation,
    };
  },
};
