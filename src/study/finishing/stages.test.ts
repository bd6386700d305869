import { describe, expect, it } from 'vitest';
import { models } from '../../engine/graduation/registry';
import { attemptAsync } from '../../engine/notice';
import { sequence, sum } from '../../engine/numerics/vectors';
import { lastAge, rateAt } from '../../engine/tables/rates';
import { observationsOf } from '../experience/stages';
import { chosenFitOf, fitRequestOf } from '../graduation/stages';
import { refitTask } from './redraws';
import { finalCandidate, finalTableOf } from './stages';
import { evaluationOf, portfolioCsv } from './testing/portfolio';
import { closuresViewOf, comparisonViewOf, finalTableViewOf, riskViewOf } from './views';

const borrowers = portfolioCsv([30, 62]);
const smr = { model: 'smr' };
const deaths = sum((await observationsOf(await evaluationOf(borrowers, smr))).series.deaths);

describe('the final table', () => {
  it.each([
    [30, 62],
    [60, 100],
  ])(
    'of any mortality model fitted on ages %i–%i is closed, with a life expectancy near the true one',
    async (first, last) => {
      const csv = portfolioCsv([first, last]);
      const truth = (await finalTableViewOf(await evaluationOf(csv, smr))).rows[65 - 18].e ?? NaN;
      let finished = 0;
      for (const { id } of models.filter(({ family }) => family !== 'trend')) {
        const evaluation = await evaluationOf(csv, { model: id });
        if (!(await attemptAsync(() => chosenFitOf(evaluation))).ok) continue;
        const { rows } = await finalTableViewOf(evaluation);
        expect(rows.at(-1), id).toMatchObject({ age: 120, q: 1 });
        expect(Math.abs((rows[65 - 18].e ?? NaN) - truth), id).toBeLessThan(2);
        finished++;
      }
      expect(finished).toBeGreaterThan(15);
    },
  );

  it('is not computed again when only a reason changes', async () => {
    const evaluation = await evaluationOf(borrowers, smr);
    const study = structuredClone(evaluation.study);
    study.finishing.closure.reason = 'Usual practice';
    expect(await finalTableOf({ ...evaluation, study })).toBe(await finalTableOf(evaluation));
  });

  it('of lapses by duration has no reference and no closure', async () => {
    const csv = [
      'duration,deaths,exposure',
      ...sequence(0, 9).map((at) => [at, 100 - 5 * at, 1000].join()),
    ].join('\n');
    const experience = { measure: 'surrender', scale: 'duration' } as const;
    const evaluation = await evaluationOf(
      csv,
      { model: 'whittaker-henderson' },
      { experience, graduation: { reference: null } },
    );
    const { table, closure } = await finalTableOf(evaluation);
    expect([table.firstAge, lastAge(table), closure]).toEqual([0, 50, null]);
    expect(rateAt(table, 50)).toBe(rateAt(table, 9));
  });

  it.each(['fitted', 'pointwise', 'simultaneous'])(
    'with a margin calibrated on the %s band is lower for annuities',
    async (band) => {
      const finishing = { cover: 'annuity', margin: { method: 'band', settings: { band } } } as const;
      const { margin } = await finalTableOf(await evaluationOf(borrowers, smr, { finishing }));
      expect(margin?.size).toBeLessThan(-1.9 / Math.sqrt(deaths));
    },
  );

  it('is compared with the table in force, age by age', async () => {
    const inForce = { kind: 'statutory', id: 'TH00-02' } as const;
    const view = await comparisonViewOf(await evaluationOf(borrowers, smr, { finishing: { inForce } }));
    const row = view?.rows.find(({ age }) => age === 65);
    expect(row?.other?.q).toBeCloseTo(0.017191, 6);
    expect(row?.ratio).toBeCloseTo(0.6, 1);
  });

  it('lists every closure as choosing it would give it, even when the chosen one fails', async () => {
    const failing = { method: 'coale-kisker', settings: { 'target-age': 80, pivot: 85 } };
    const { trials } = await closuresViewOf(
      await evaluationOf(borrowers, smr, { finishing: { closure: failing } }),
    );
    expect(trials.map(({ outcome }) => outcome.ok)).toEqual([false, true, true, true, true, true, true]);
    for (const { method, outcome } of trials.slice(1)) {
      const { table } = await finalTableOf(
        await evaluationOf(borrowers, smr, { finishing: { closure: { method } } }),
      );
      expect(outcome.ok && outcome.value.table.q).toEqual(table.q);
    }
  });
});

// An SMR is D / expected, so under Poisson deaths its relative standard deviation is 1/√D.
describe('estimation risk', () => {
  const draws = 2000;

  it('of an SMR is that of the number of deaths', async () => {
    const { rows, warnings } = await riskViewOf(await evaluationOf(borrowers, smr, { finishing: { draws } }));
    const { q, e } = rows[40 - 18];
    const relative = (q?.standardDeviation ?? NaN) / (q?.value ?? NaN);
    expect(Math.abs(relative * Math.sqrt(deaths) - 1)).toBeLessThan(4 / Math.sqrt(2 * draws));
    expect(e && e.lower < e.value && e.value < e.upper).toBe(true);
    expect(warnings).toEqual([]);
  });

  it('sets a margin at its quantile', async () => {
    const finishing = { draws, margin: { method: 'quantile', settings: { level: 0.95 } } };
    const { margin } = await finalTableOf(await evaluationOf(borrowers, smr, { finishing }));
    // The sample quantile has a standard error of 2.11/√draws standard deviations.
    expect(Math.abs((margin?.size ?? NaN) * Math.sqrt(deaths) - 1.645)).toBeLessThan(
      (4 * 2.11) / Math.sqrt(draws),
    );
  });

  it('depends on the seed, and not on how the draws are shared out', async () => {
    const evaluation = await evaluationOf(borrowers, { model: 'makeham' });
    const batch = {
      request: await fitRequestOf(evaluation, finalCandidate(evaluation)),
      fit: await chosenFitOf(evaluation),
      base: null,
      seed: 1,
    };
    const together = refitTask.run({ ...batch, draws: [0, 1, 2] });
    expect([2, 1, 0].flatMap((draw) => refitTask.run({ ...batch, draws: [draw] })).reverse()).toEqual(
      together,
    );
    expect(refitTask.run({ ...batch, seed: 2, draws: [0] })[0]?.q).not.toEqual(together[0]?.q);
  });
});
