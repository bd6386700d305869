import { read, utils } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { valueOf } from '../../engine/notice';
import { sum } from '../../engine/numerics/statistics';
import { sequence } from '../../engine/numerics/vectors';
import { products } from '../../engine/valuation/products/registry';
import { wordsFor } from '../../i18n/words';
import { workbookOf } from '../../report/workbook';
import { valuationSheets } from '../../report/workbook/valuation';
import { newStudy } from '../document';
import { batchEvaluation, type Evaluation } from '../evaluation';
import { evaluationOf, portfolioCsv } from '../finishing/testing/portfolio';
import { BatchJob, type Job, type Task } from '../job';
import { forgetEverything } from '../remember';
import { openSaved } from '../saved/open';
import { savedFileOf } from '../saved/save';
import { verificationOf } from '../saved/verify';
import { sourceOf } from '../sources/entry';
import { sampleValuation } from './choices';
import { annuityFloorOf, candidateReservesOf, reserveRiskOf, waterfallOf } from './comparisons';
import { valuedPoliciesOf } from './listing';
import { simulationOf } from './simulation';
import { capitalOf, valuationsOf } from './stages';
import { valuationSummaryOf } from './summary';

type Given = NonNullable<Parameters<typeof newStudy>[0]>;

const date = '2021-12-31';
const sampled = (product: string) => ({
  ...sampleValuation(product),
  policies: { kind: 'sample', count: 200 } as const,
  date,
});
const margin = { method: 'multiplicative', settings: { rate: 0.1 } };

/** Deaths at 60 % of TH 00-02, which is also the table in force. */
const studied = (given: Given) => evaluationOf(portfolioCsv([30, 80]), { model: 'smr' }, given);

async function withPolicies(evaluation: Evaluation, csv: string): Promise<Evaluation> {
  const blob = new Blob([csv]);
  const file = await sourceOf(blob, 'policies.csv');
  const valuation = { ...evaluation.study.valuation, policies: { kind: 'file', file, columns: {} } as const };
  return {
    ...evaluation,
    study: { ...evaluation.study, valuation },
    files: new Map([...evaluation.files, [file.hash, blob]]),
  };
}

describe('against the table in force', () => {
  it('finds a loan reserve that follows the level of mortality, all of it from the graduation', async () => {
    const evaluation = await studied({ valuation: sampled('loan'), finishing: { margin } });
    const { tables } = await valuationsOf(evaluation);
    expect(tables.map(({ role }) => role)).toEqual(['valued', 'before-margin', 'current']);
    const [final, unmargined, current] = tables.map(({ reserve }) => reserve);
    // At these small rates the reserve is all but proportional to q.
    expect(unmargined / current).toBeCloseTo(0.6, 1);
    expect(final / unmargined).toBeCloseTo(1.1, 1);

    const [{ outcome }] = await candidateReservesOf(evaluation);
    expect(valueOf(outcome).change).toBeCloseTo(final / current - 1, 10);
    const waterfall = await waterfallOf(evaluation);
    const changes = waterfall?.steps.map(({ change }) => change / current);
    expect(changes).toEqual(
      [unmargined / current - 1, 0, 0, (final - unmargined) / current].map((share) =>
        expect.closeTo(share, 3),
      ),
    );
  });

  it.each(['reserve', 'best-estimate'] as const)(
    'splits the change in an annuity’s %s into four steps',
    async (measure) => {
      const finishing = { cover: 'annuity', margin, trend: { method: 'improvement' } } as const;
      const evaluation = await studied({ valuation: { ...sampled('annuity'), measure }, finishing });
      const [final, , current] = (await valuationsOf(evaluation)).tables.map((table) =>
        measure === 'reserve' ? table.reserve : table.bestEstimate,
      );
      const changes = (await waterfallOf(evaluation))?.steps.map(({ change }) => change) ?? [];
      expect(current + sum(changes)).toBeCloseTo(final, 4);
      expect([changes[0], changes[2], changes[3]].map(Math.sign)).toEqual([1, 1, 1]);
    },
  );

  it('finds annuities priced below the statutory table only where mortality is heavier', async () => {
    const floorAt = async (factor: number) => {
      const floor = { kind: 'unisex', table: { kind: 'statutory', id: 'TH00-02', factor } } as const;
      return annuityFloorOf(await studied({ valuation: { ...sampled('annuity'), floor } }));
    };
    expect(await floorAt(1)).toMatchObject({ policies: 200, below: 0 });
    expect(await floorAt(0.3)).toMatchObject({ policies: 200, below: 200 });
  });

  it('gives an estimation risk of about one over the root of the deaths', async () => {
    const csv = portfolioCsv([30, 80]);
    const deaths = sum(
      csv
        .split('\n')
        .slice(1)
        .map((line) => Number(line.split(',')[3])),
    );
    const risk = await reserveRiskOf(
      await studied({ valuation: { ...sampled('loan'), estimationRisk: true }, finishing: { draws: 200 } }),
    );
    expect(((risk?.standardDeviation ?? 0) / (risk?.value ?? 1)) * Math.sqrt(deaths)).toBeCloseTo(1, 0);
  });

  it('takes the capital on the table before its margin', async () => {
    const life = async (finishing: Given['finishing']) =>
      (await capitalOf(await studied({ valuation: sampled('loan'), finishing }))).life;
    expect(await life({ margin })).toBe(await life({}));
  });
});

it('values each sex under its own table in a study split by sex', async () => {
  const rows = sequence(40, 80).flatMap((age) => [`${age},M,200,10000`, `${age},F,100,10000`]);
  const given = {
    experience: { split: 'sex' },
    valuation: { product: 'death', date, settings: { term: 1 }, curve: { kind: 'flat', rate: 0 } },
  } as const;
  const evaluation = await evaluationOf(
    ['age,sex,deaths,exposure', ...rows].join('\n'),
    { model: 'whittaker-henderson', settings: { lambda: 100 } },
    given,
  );
  const policies = await valuedPoliciesOf(
    await withPolicies(evaluation, 'age,sex,sum_assured\n60,M,1\n60,F,1\n60,,1\n'),
  );
  expect(policies.map(({ bestEstimate }) => bestEstimate)).toEqual(
    [0.02, 0.01, 0.015].map((mu) => expect.closeTo(1 - Math.exp(-mu), 6)),
  );
});

it('takes the lives in force at the end of the period, and asks for what they lack', async () => {
  const csv = [
    'id,birth_date,entry_date,exit_date,status,amount',
    'a,1961-12-31,2019-01-01,,in force,1000',
    'b,1961-12-31,2019-01-01,2020-05-01,death,1000',
    'c,1961-12-31,2019-01-01,2021-03-01,lapse,1000',
    'd,1961-12-31,2019-01-01,2022-03-01,lapse,3000',
  ].join('\n');
  const table = { kind: 'unisex', table: { kind: 'statutory', id: 'TH00-02' } } as const;
  const valued = async (valuation: Given['valuation']) =>
    valuedPoliciesOf(
      await evaluationOf(
        csv,
        { model: 'smr' },
        { experience: { to: date }, valuation: { policies: { kind: 'in-force' }, table, ...valuation } },
      ),
    );
  const q = 1 - 84_558 / 85_538;
  expect(
    await valued({
      product: 'death',
      constants: { term_years: 3 + 364 / 365 },
      curve: { kind: 'flat', rate: 0 },
    }),
  ).toMatchObject([
    { id: 'a', bestEstimate: expect.closeTo(1000 * q, 9) },
    { id: 'd', bestEstimate: expect.closeTo(3000 * q, 9) },
  ]);
  await expect(valued({ product: 'loan' })).rejects.toMatchObject({
    notice: { parameters: { columns: 'term_months, loan_rate, premium_rate' } },
  });
  expect(
    await valued({ product: 'loan', constants: { term_months: 120, loan_rate: 0.02, premium_rate: 0.003 } }),
  ).toHaveLength(2);
});

describe('the simulation', () => {
  /** Does its tasks last first, on copies, as a pool might. */
  class BackwardJob extends BatchJob {
    override async run<Input, Output>(task: Task<Input, Output>, inputs: Input[], watcher: Job) {
      return (await super.run(task, structuredClone(inputs).reverse(), watcher)).reverse();
    }
  }

  it('does not depend on how its work is shared, but does on the seed', async () => {
    const valuation = { ...sampled('retirement'), simulation: { scenarios: 12_000 } };
    const first = await simulationOf(batchEvaluation(newStudy({ valuation })));
    forgetEverything();
    expect(
      await simulationOf({ ...batchEvaluation(newStudy({ valuation })), job: new BackwardJob() }),
    ).toEqual(first);
    expect((await simulationOf(batchEvaluation(newStudy({ seed: 2, valuation }))))?.mean).not.toBe(
      first?.mean,
    );
  });

  it('widens when lives are drawn on the projection’s paths', { timeout: 60_000 }, async () => {
    const simulate = async (random: string) => {
      const valuation = { ...sampled('annuity'), simulation: { random, scenarios: 150 } };
      const found = await simulationOf(
        batchEvaluation(newStudy({ projection: { data: 'sample' }, valuation })),
      );
      if (!found) throw new Error('The simulation was asked for');
      expect(Math.abs(found.mean - found.bestEstimate)).toBeLessThan(4.5 * found.standardError);
      return found.standardDeviation;
    };
    expect(await simulate('lives-and-trend')).toBeGreaterThan(await simulate('trend'));
  });
});

it.each(products.map(({ id }) => id))(
  'summarises %s without any experience data, as plain JSON, in a workbook',
  async (product) => {
    const study = newStudy({ valuation: { ...sampled(product), simulation: { scenarios: 100 } } });
    const summary = await valuationSummaryOf(batchEvaluation(study));
    expect(summary).toMatchObject({ read: 200, valued: 200 });
    expect(
      JSON.stringify(summary, (_, value) =>
        typeof value === 'number' && !Number.isFinite(value) ? 'undefined number' : value,
      ),
    ).not.toContain('undefined number');
    for (const language of ['en', 'fr'] as const) {
      const { Sheets, SheetNames } = read(
        workbookOf('', valuationSheets(wordsFor(language), study, summary)).bytes,
      );
      const cells = SheetNames.flatMap((name) =>
        utils.sheet_to_json<unknown[]>(Sheets[name], { header: 1 }).flat(),
      );
      expect(cells).toEqual(
        expect.arrayContaining([
          summary?.tables[0].bestEstimate,
          summary?.capital.life,
          summary?.simulation?.mean,
        ]),
      );
      // A key without wording prints as itself.
      expect(cells.filter((cell) => /^[a-z-]+\.[a-z]/.test(String(cell)))).toEqual([]);
    }
  },
);

it('stands in a reviewer’s file without the policies, until a setting that needs them changes', async () => {
  const valuation = {
    product: 'death',
    date,
    settings: { ceded: 0.2 },
    simulation: { scenarios: 100 },
    estimationRisk: true,
  };
  const csv = 'id,birth_date,sum_assured\nSECRET-1,1961-07-23,1000\nSECRET-2,1950-01-19,\n';
  const evaluation = await withPolicies(await studied({ valuation, finishing: { draws: 20 } }), csv);
  const file = await savedFileOf(evaluation, { records: false, savedOn: date });
  expect(await file.text()).not.toMatch(/SECRET|1961-07|1950-01/);
  const expected = JSON.parse(JSON.stringify(await valuationSummaryOf(evaluation)));

  forgetEverything();
  const { study, files } = await openSaved(file);
  const reviewed = (changes: object) =>
    batchEvaluation({ ...study, valuation: { ...study.valuation, ...changes } }, files);
  expect(await verificationOf(reviewed({}))).toMatchObject({
    reproduced: true,
    notRecomputed: expect.arrayContaining(['valuation.tables']),
  });
  expect(JSON.parse(JSON.stringify(await valuationSummaryOf(reviewed({}))))).toEqual(expected);
  expect((await capitalOf(reviewed({ solvency: { market: 1e6 } }))).basic).toBeGreaterThan(1e6);
  await expect(valuationsOf(reviewed({ settings: { lapse: 0.1 } }))).rejects.toMatchObject({
    notice: { code: 'records-needed' },
  });
  const complete = batchEvaluation(study, new Map([...files, ...evaluation.files]));
  expect(await verificationOf(complete)).toMatchObject({ reproduced: true, coverage: 'records' });
});
