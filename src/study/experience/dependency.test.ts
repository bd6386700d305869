import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { levelFactors } from '../../engine/experience/care-sample';
import { usualSubjects } from '../../engine/experience/subject';
import { attemptAsync } from '../../engine/notice';
import { sum } from '../../engine/numerics/statistics';
import { continuanceCurve } from '../../engine/valuation/care/laws';
import { simulatedExit, simulatedIncidence, simulatedLaw } from '../../engine/valuation/care/simulated-laws';
import { newStudy } from '../document';
import { batchEvaluation } from '../evaluation';
import { startingCandidatesOf } from '../graduation/starting-candidates';
import { frozenOf, monitoringOf } from '../monitoring/stages';
import { sourceOf } from '../sources/entry';
import { ownLawOf } from '../valuation/care-laws';
import { careSampleFile } from './care-sample';
import { experienceQueries } from './queries';
import { crudeRatesOf, experienceOf } from './stages';

async function studyOf(file: Blob, measure: 'dependency-entry' | 'dependency-exit', more = {}) {
  const source = await sourceOf(file, 'care.csv');
  const study = newStudy({
    sources: { files: [source] },
    experience: { ...usualSubjects[measure], ...more },
  });
  return batchEvaluation(study, new Map([[source.hash, file]]));
}

const fixture = (name: string) =>
  readFileSync(new URL(`../../engine/experience/fixtures/${name}`, import.meta.url), 'utf8');

it('gives the continuance of R’s survfit by age at entry, with late entry and censoring', async () => {
  const settings = { split: 'entry-age', exitDay: 'not-counted', from: '2012-01-01', to: '2021-12-31' };
  const evaluation = await studyOf(new Blob([fixture('continuance.csv')]), 'dependency-exit', settings);
  const { curves } = await experienceQueries.continuance(evaluation);
  const expected = JSON.parse(fixture('continuance.json'));
  expect(curves.map(({ segment }) => segment)).toEqual([...Object.keys(expected.curves), null]);
  for (const { segment, exits, points } of curves.slice(0, -1)) {
    expect(exits).toBe(expected.curves[segment].exits);
    for (const key of ['staying', 'lower', 'upper'])
      expected.months.forEach((month, index) =>
        expect(points[month][key]).toBeCloseTo(expected.curves[segment][key][index], 9),
      );
  }
});

describe('one file of three states', () => {
  const file = new Blob([
    `Naissance;Date de souscription;Date d’entrée en dépendance;GIR;Date de décès
01/01/1940;01/01/2015;;;
01/01/1940;01/01/2015;;;31/12/2016
01/01/1940;01/01/2015;31/12/2015;1-2;31/12/2019
01/01/1940;01/01/2015;31/12/2017;3-4;
01/01/1940;01/01/2015;15/06/2010;3-4;
01/01/1940;01/01/2015;bientôt;;`,
  ]);
  const counted = async (measure, more = {}) => {
    const { reconciliation } = await experienceOf(
      await studyOf(file, measure, { to: '2019-12-31', ...more }),
    );
    const steps = reconciliation.steps.filter(({ rows }) => rows > 0).map(({ step, rows }) => [step, rows]);
    return {
      events: reconciliation.used.deaths,
      exposure: reconciliation.exposure,
      ...Object.fromEntries(steps),
    };
  };

  it('ends the healthy exposure at entry into dependency, and at death', async () => {
    expect(await counted('dependency-entry')).toEqual({
      events: 2,
      exposure: 5 + 2 + 1 + 3,
      'entry-after-exit': 1,
      'unreadable-exit': 1,
    });
  });

  it('keeps all that exposure for one level, and refuses to split by it', async () => {
    const filters = [{ column: 'gir', values: ['1-2'] }];
    expect(await counted('dependency-entry', { filters })).toMatchObject({ events: 1, exposure: 11 });
    const split = await attemptAsync(() => counted('dependency-entry', { split: 'GIR' }));
    expect(split).toMatchObject({ failure: { code: 'split-on-outcome' } });
  });

  it('counts continuance from entry into dependency, and accounts for the other rows', async () => {
    expect(await counted('dependency-exit')).toEqual({
      events: 1,
      exposure: expect.closeTo(48 + 24, 0),
      'never-dependent': 2,
      'dependent-before-entry': 1,
      'missing-entry': 1,
    });
  });
});

describe.each(['total', 'partial'] as const)(
  'a simulated portfolio gives back its laws of %s dependency',
  (level) => {
    const { file, from, to } = careSampleFile({}, 30_000);
    const settings = { from, to, filters: [{ column: 'level', values: [level] }] };

    /** The events against those expected at the true intensity, in four runs of positions. */
    async function expectLaw(evaluation, intensity: (position: number) => number, cuts: number[]) {
      const { rows } = await crudeRatesOf(evaluation);
      for (const [index, first] of cuts.entries()) {
        const run = rows.filter(
          ({ position }) => position >= first && position < (cuts[index + 1] ?? Infinity),
        );
        const expected = sum(run.map((row) => row.centralExposure * intensity(row.position)));
        expect(Math.abs(sum(run.map((row) => row.deaths)) - expected)).toBeLessThan(
          4.5 * Math.sqrt(expected),
        );
      }
    }

    it('of incidence, by sex', async () => {
      const evaluation = await studyOf(file, 'dependency-entry', { ...settings, split: 'sex' });
      evaluation.study.graduation.candidates = await startingCandidatesOf(evaluation);
      const { rows } = await ownLawOf(evaluation, 'incidence');
      for (const segment of ['male', 'female']) {
        const intensity = (age: number) =>
          levelFactors[level].incidence * simulatedIncidence(segment === 'male', age);
        await expectLaw({ ...evaluation, segment }, intensity, [0, 70, 80, 88]);
        const { age: first, q } = rows.find(({ sex }) => sex === segment);
        for (const age of [70, 80, 90])
          expect(Math.abs(Math.log(-Math.log1p(-q[age - first]) / intensity(age)))).toBeLessThan(0.25);
        expect(q[105 - first]).toBeGreaterThan(q[95 - first]);
        expect(q).not.toContain(1);
      }
    });

    it('of continuance, by sex and age at entry', async () => {
      const evaluation = await studyOf(file, 'dependency-exit', { ...settings, split: 'sex-entry-age' });
      evaluation.study.graduation.candidates = await startingCandidatesOf(evaluation);
      const [law, truth] = [await ownLawOf(evaluation, 'continuance'), simulatedLaw('continuance')];
      expect(law.rows).toHaveLength(6);
      for (const row of truth.rows) {
        const segment = `${row.sex} ${{ 0: '0–74', 75: '75–84', 85: '85+' }[row.age]}`;
        const intensity = (month: number) =>
          (levelFactors[level].exit * simulatedExit(row.sex === 'male', row.age, month)) / 12;
        await expectLaw({ ...evaluation, segment }, intensity, [0, 6, 24, 60]);
        const own = law.rows.find(({ sex, age }) => sex === row.sex && age === row.age);
        const share = continuanceCurve(truth, row, 36)[36] ** levelFactors[level].exit;
        const { levels } = await experienceOf(evaluation);
        const error = Math.sqrt((share * (1 - share)) / levels.find(({ name }) => name === segment).rows);
        expect(Math.abs(continuanceCurve(law, own, 36)[36] - share)).toBeLessThan(4.5 * error);
      }
    });

    it.each([
      ['dependency-entry', 'sex'],
      ['dependency-exit', 'entry-age'],
    ] as const)('and monitors %s on later years', async (measure, split) => {
      const evaluation = await studyOf(file, measure, { ...settings, to: '2019-12-31', split });
      const { study } = evaluation;
      study.graduation.candidates = await startingCandidatesOf(evaluation);
      study.monitoring = {
        ...study.monitoring,
        frozen: await frozenOf(evaluation, '2020-06-30'),
        extract: study.sources,
        to,
      };
      const { overall } = await monitoringOf(evaluation);
      expect(overall.deaths).toBeGreaterThan(300);
      expect(Math.abs(overall.ratio - 1)).toBeLessThan(0.2);
    });
  },
);
