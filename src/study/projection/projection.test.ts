import { expect, test } from 'vitest';
import { attemptAsync } from '../../engine/notice';
import { sequence } from '../../engine/numerics/vectors';
import { nationalSample } from '../../engine/projection/national-sample';
import { rateAt } from '../../engine/tables/rates';
import { newStudy } from '../document';
import { batchEvaluation } from '../evaluation';
import { BatchJob, type Task } from '../job';
import { forgetEverything } from '../remember';
import { openSaved } from '../saved/open';
import { savedFileOf } from '../saved/save';
import { verificationOf } from '../saved/verify';
import { sourceOf } from '../sources/entry';
import { referenceOf, tableOf } from '../tables/stages';
import { extentOf } from './data';
import { annuitantsOf, fanOf } from './simulation';
import { modelFitsOf } from './stages';
import { projectionSummaryOf } from './summary';
import { positioningOf } from './tables';

type Given = NonNullable<Parameters<typeof newStudy>[0]>;

const projection = {
  data: 'sample',
  ages: [60, 89],
  years: [1990, 2019],
  horizon: 10,
} satisfies Given['projection'];

/** Annuitants who die at 70 % of the simulated country's rates. */
async function withPortfolio(given: Given) {
  const rows = (['male', 'female'] as const).flatMap((sex) => {
    const { deaths, exposure } = nationalSample(sex);
    return sequence(2010, 2019).flatMap((year) =>
      sequence(60, 89).map((age) =>
        [year, age, sex, (700 * deaths[year - 1965][age]) / exposure[year - 1965][age], 1000].join(),
      ),
    );
  });
  const file = new Blob([['year,age,sex,deaths,exposure', ...rows].join('\n')]);
  const source = await sourceOf(file, 'annuitants.csv');
  return batchEvaluation(
    newStudy({ ...given, sources: { files: [source] } }),
    new Map([[source.hash, file]]),
  );
}

/** As a pool might: the last input first, and each through a copy. */
class BackwardJob extends BatchJob {
  override async run<Input, Output>(task: Task<Input, Output>, inputs: Input[]): Promise<Output[]> {
    return inputs
      .toReversed()
      .map((input) => structuredClone(task.run(structuredClone(input))))
      .reverse();
  }
}

test('simulations depend on the seed, and not on who does the work', { timeout: 60_000 }, async () => {
  const settings = { bootstrap: 'residual', replicates: 60, paths: 2500, jumps: true };
  const simulate = (seed: number, job: BatchJob) => {
    forgetEverything();
    const evaluation = {
      ...batchEvaluation(newStudy({ seed, projection: { ...projection, settings } })),
      job,
    };
    return fanOf(evaluation, { kind: 'rates' });
  };
  const fan = await simulate(5, new BatchJob());
  expect(await simulate(5, new BackwardJob())).toEqual(fan);
  expect(await simulate(6, new BatchJob())).not.toEqual(fan);
  expect(fan.withParameters).not.toEqual(fan.process);
});

test(
  'each sex is positioned on its own projection, which then serves as its reference',
  { timeout: 60_000 },
  async () => {
    const choice = { kind: 'projection', positioned: false } as const;
    const all = await withPortfolio({
      experience: { split: 'sex' },
      graduation: { reference: choice },
      projection: { ...projection, positioned: true, settings: { paths: 200 } },
    });
    for (const segment of ['male', 'female']) {
      const evaluation = { ...all, segment };
      expect((await extentOf(evaluation)).sex).toBe(segment);
      const { deaths, expected, b } = await positioningOf(evaluation);
      expect(deaths / expected).toBeCloseTo(0.7, 1);
      expect(b).toBeCloseTo(1, 1);
      const national = Number(rateAt(await tableOf(evaluation, choice), 70, { year: 2015 }));
      const own = Number(
        rateAt(await tableOf(evaluation, { ...choice, positioned: true }), 70, { year: 2015 }),
      );
      expect(own / national).toBeCloseTo(0.7, 1);
      expect((await referenceOf(evaluation))?.byYear?.q[5][70]).toBe(national);
    }
    const { population, portfolio } = await annuitantsOf(all);
    expect(Number(portfolio?.expectancy.mean) - population.expectancy.mean).toBeGreaterThan(2);
  },
);

test('the study’s own data can be projected, with a warning that it is thin', async () => {
  const evaluation = await withPortfolio({
    experience: { split: 'sex' },
    projection: { data: 'portfolio', models: [] },
  });
  const [{ outcome }] = await modelFitsOf({ ...evaluation, segment: 'female' });
  expect(outcome).toMatchObject({
    value: { years: sequence(2010, 2019), warnings: [{ code: 'projection-thin' }] },
  });
});

test(
  'a study saved without its files is projected and verified from its grid',
  { timeout: 60_000 },
  async () => {
    const { study, files } = await withPortfolio({});
    const own = {
      data: 'files',
      files: study.sources.files,
      sex: 'male',
      models: [],
      settings: { paths: 100 },
    } satisfies Given['projection'];
    const original = batchEvaluation(newStudy({ projection: own }), files);
    const summary = await projectionSummaryOf(original);
    const opened = await openSaved(await savedFileOf(original, { records: false, savedOn: '2026-01-01' }));
    forgetEverything();
    const reopened = batchEvaluation(opened.study, opened.files);
    expect(await projectionSummaryOf(reopened)).toEqual(summary);
    expect(await verificationOf(reopened)).toMatchObject({ reproduced: true, notRecomputed: ['projection'] });
    const changed = { ...opened.study, projection: { ...opened.study.projection, horizon: 20 } };
    const resaved = await savedFileOf(
      { ...reopened, study: changed },
      { records: false, savedOn: '2026-01-01' },
    );
    expect(JSON.parse(await resaved.text()).results.projection.forecast.year).toHaveProperty('2039');
  },
);

test('a study split by sex is verified for each sex', { timeout: 120_000 }, async () => {
  const original = await withPortfolio({
    experience: { split: 'sex' },
    projection: { ...projection, models: [], positioned: true, settings: { paths: 100 } },
  });
  const saved = JSON.parse(
    await (await savedFileOf(original, { records: false, savedOn: '2026-01-01' })).text(),
  );
  const { male, female } = saved.results.projection;
  expect([male.sex, female.sex]).toEqual(['male', 'female']);
  female.forecast.year[2029].q[70] *= 1.01;
  const opened = await openSaved(new Blob([JSON.stringify(saved)]));
  const { differences } = await verificationOf(batchEvaluation(opened.study, opened.files));
  expect(differences.map(({ path }) => path.join(' '))).toEqual([
    'projection female forecast year 2029 q 70',
  ]);
});

test('an unused step has no summary and no table', async () => {
  const evaluation = batchEvaluation(newStudy());
  expect(await projectionSummaryOf(evaluation)).toBeNull();
  expect(
    await attemptAsync(() => tableOf(evaluation, { kind: 'projection', positioned: false })),
  ).toMatchObject({
    failure: { code: 'projection-unused' },
  });
});
