import { expect, test } from 'vitest';
import { valueOf } from '../../engine/notice';
import { sequence } from '../../engine/numerics/vectors';
import type { Study } from '../document';
import type { Evaluation } from '../evaluation';
import { evaluationOf } from '../finishing/testing/portfolio';
import { newCandidate } from './candidates';
import { rangeErrorsOf, relationOf, sweepOf } from './explorers';
import type { Candidate } from './section';
import { fitsOf } from './stages';
import { startingCandidatesOf } from './starting-candidates';
import { trialsOf } from './trials';

/** Exactly Makeham, so that its deviance is nil; heavy lives die at 1.5 times the rate of light ones. */
const force = (age: number) => 1e-3 + 2e-5 * Math.exp(0.1 * (age + 0.5));
const rows = [2020, 2021].flatMap((year) =>
  sequence(40, 79).flatMap((age) => [
    `${age},${year},light,${2e4 * force(age)},20000`,
    `${age},${year},heavy,${3e4 * force(age)},20000`,
  ]),
);

function studyOf(specifications: Parameters<typeof newCandidate>[1][], split: string | null = null) {
  const candidates = specifications.reduce<Candidate[]>(
    (known, next) => [...known, newCandidate(known, next)],
    [],
  );
  const csv = ['age,year,class,deaths,exposure', ...rows].join('\n');
  return evaluationOf(
    csv,
    { model: 'smr' },
    { graduation: { candidates, range: [40, 79] }, experience: { split } },
  );
}

function edited(evaluation: Evaluation, change: (graduation: Study['graduation']) => void): Evaluation {
  const study = structuredClone(evaluation.study);
  change(study.graduation);
  return { ...evaluation, study };
}

const fitted = async (evaluation: Evaluation) => (await fitsOf(evaluation)).map(valueOf);
const endings = async (evaluation: Evaluation) =>
  (await fitsOf(evaluation)).map((fit) => fit.ok || fit.failure.code);

test('only a changed candidate is refitted, and a name or a reason refits nothing', async () => {
  const evaluation = await studyOf([{ model: 'whittaker-henderson' }, { model: 'brass' }]);
  const before = await fitted(evaluation);
  const after = await fitted(
    edited(evaluation, ({ candidates }) => {
      candidates[0].settings.lambda = 10;
      Object.assign(candidates[1], { name: 'Mine', reason: 'Simple', colour: 5 });
    }),
  );
  expect(after.map((fit, i) => fit === before[i])).toEqual([false, true]);
});

test('a candidate that fails, or is built on one that does, leaves the others standing', async () => {
  const blend = (candidate: string) => ({ model: 'credibility', settings: { candidate } });
  const evaluation = await studyOf([
    { model: 'heligman-pollard' },
    { model: 'makeham' },
    blend('1'),
    blend('2'),
    blend('5'),
    blend('99'),
  ]);
  expect(await endings(evaluation)).toEqual([
    'fit-needs-whole-life',
    true,
    'fit-base-failed',
    true,
    'fit-base-circular',
    'fit-base-missing',
  ]);
});

test('one segment is positioned on the table of another', async () => {
  const evaluation = edited(
    await studyOf([{ model: 'makeham' }, { model: 'smr' }], 'class'),
    (graduation) => {
      graduation.reference = { kind: 'segment', segment: 'light' };
    },
  );
  const [, smr] = await fitted({ ...evaluation, segment: 'heavy' });
  expect(smr.parameters[0].value).toBeCloseTo(1.5, 8);
  const relational = edited(evaluation, (graduation) => (graduation.chosen = '2'));
  for (const segment of ['light', 'heavy', null])
    expect(await endings({ ...relational, segment })).toEqual([true, true]);
});

test('Bühlmann credibility needs a split', async () => {
  const specifications = [{ model: 'credibility', settings: { method: 'buhlmann' } }];
  expect(await endings(await studyOf(specifications))).toEqual(['fit-needs-segments']);
  expect(await endings({ ...(await studyOf(specifications, 'class')), segment: 'light' })).toEqual([true]);
});

test('a new study starts with contrasting candidates, each with its own id and colour', async () => {
  const candidates = await startingCandidatesOf(await studyOf([]));
  expect(candidates.map(({ id, colour, model }) => `${id} ${colour} ${model}`)).toEqual([
    '1 0 whittaker-henderson',
    '2 1 makeham',
    '3 2 brass',
    '4 3 smr',
  ]);
});

test('trying all models puts the true one first and the unfittable one last', async () => {
  const evaluation = await studyOf([]);
  const { trials } = await trialsOf(evaluation, { ranking: 'aic', byYear: false });
  const trialOf = (model: string) => trials.find(({ specification }) => specification.model === model);
  expect(trials[0]).toMatchObject({
    specification: { model: 'makeham' },
    score: expect.closeTo(6, 6),
    excess: 0,
  });
  expect(trialOf('weibull')?.failedTests).toContain('chi-square');
  expect(trials.at(-1)).toMatchObject({ fit: null, failure: { code: 'fit-needs-whole-life' } });
  const heldOut = await trialsOf(evaluation, { ranking: 'hold-out', byYear: false });
  expect(heldOut.trials[0].score).toBeCloseTo(0, 6);
}, 60_000);

test('a sweep holds the fits that adopting its points gives, and stands while they are adopted', async () => {
  const evaluation = await studyOf([{ model: 'whittaker-henderson' }]);
  const sweep = await sweepOf(evaluation, '1');
  const point = sweep.lines[2].points[15];
  const adopted = edited(evaluation, ({ candidates }) =>
    Object.assign(candidates[0].settings, point.settings),
  );
  expect(point.settings).toEqual({ lambda: 1000, order: 3 });
  expect((await fitted(adopted))[0]).toMatchObject({ q: point.q, criteria: point.criteria });
  expect(await sweepOf(adopted, '1')).toBe(sweep);
});

test('the true law has no error on any range, and Gompertz has less at old ages', async () => {
  const evaluation = await studyOf([{ model: 'makeham' }, { model: 'gompertz' }]);
  const { errors } = await rangeErrorsOf(evaluation, '1');
  expect(Math.max(...errors.map(({ whole }) => whole ?? Infinity))).toBeLessThan(1e-4);
  const gompertz = (await rangeErrorsOf(evaluation, '2')).errors.filter(({ range }) => range[1] === 79);
  expect(gompertz[0].own).toBeGreaterThan(10 * gompertz[gompertz.length - 1].own);
});

test('the logit plot puts a Brass fit on its straight line', async () => {
  const evaluation = await studyOf([{ model: 'brass' }]);
  const [a, b] = (await fitted(evaluation))[0].parameters.map(({ value }) => value);
  const [first] = await relationOf(evaluation, '1');
  expect(first.crude).toBeCloseTo(Math.log(Math.expm1(1.25 * force(40))), 10);
  expect(first.fitted).toBeCloseTo(a + b * first.reference, 10);
});
