import { describe, expect, test } from 'vitest';
import { csvColumns, hasReference, referenceJson, referencePath } from '../../testing/reference';
import { fitCox } from './cox';
import fromR from './fixtures/from-r.json';
import { riskSetsOf, riskSetsOfCounts, type GroupedLives } from './risk-sets';
import { differenceVerdict, segmentDifference } from './segment-difference';
import { countsOf } from './testing/cases';

const names = ['a', 'b', 'c'];
const near = (value: number) => expect.closeTo(value, 7);
const compare = (lives: GroupedLives, segments = names) =>
  segmentDifference(segments, riskSetsOf(lives, segments.length), 'lives', 0.95);

test.each(['efron', 'breslow'] as const)('Cox’s model with %s ties agrees with coxph', (ties) => {
  const { coefficients, errors, logLikelihoods } = fromR[ties];
  expect(fitCox(riskSetsOf(fromR.lives, 3), ties)).toEqual({
    baseline: 0,
    coefficients: [
      null,
      ...[0, 1].map((g) => ({ value: near(coefficients[g]), standardError: near(errors[g]) })),
    ],
    nullLogLikelihood: near(logLikelihoods[0]),
    logLikelihood: near(logLikelihoods[1]),
  });
});

test('the log-rank test by time since entry agrees with survdiff', () => {
  const { entry, exit } = fromR.lives;
  const lives = {
    ...fromR.lives,
    entry: entry.map(() => 0),
    exit: exit.map((age, life) => age - entry[life]),
  };
  expect(compare(lives).logRank).toMatchObject({ statistic: near(fromR.logRank), degreesOfFreedom: 2 });
});

test('on counts, the test and the ratios are those of a Poisson glm', () => {
  const { deaths, exposure, statistic, ratios, lower } = fromR.counts;
  const sets = riskSetsOfCounts(deaths.map((column, group) => countsOf(column, exposure[group])));
  const found = segmentDifference(names, sets, 'counts', 0.95);
  expect(found.likelihoodRatio).toMatchObject({ statistic: near(statistic), degreesOfFreedom: 2 });
  expect(found.rows.slice(1).map(({ hazardRatio }) => hazardRatio)).toMatchObject(
    [0, 1].map((g) => ({ value: near(ratios[g]), lower: near(lower[g]) })),
  );
});

test('a segment without deaths gets no ratio, and the others keep theirs', () => {
  const { event, group } = fromR.lives;
  const found = compare({ ...fromR.lives, event: event.map((died, life) => (group[life] ? died : 0)) });
  expect(found.baseline).toBe('b');
  expect(found.rows.map(({ hazardRatio }) => hazardRatio !== null)).toEqual([false, false, true]);
  expect(differenceVerdict(found.likelihoodRatio, found.rows, 0.05)).toBe('differ');
});

test.each([
  ['never at risk together', { entry: [0, 0, 5, 5], exit: [1, 2, 6, 7], event: [1, 1, 1, 1] }],
  ['without deaths', { entry: [0, 0, 0, 0], exit: [1, 2, 6, 7], event: [0, 0, 0, 0] }],
  ['dying strictly in turn', { entry: [0, 0, 0, 0], exit: [1, 2, 6, 7], event: [1, 1, 1, 1] }],
])('segments %s give no ratio and no verdict', (_, lives) => {
  const found = compare({ ...lives, group: [0, 0, 1, 1] }, ['a', 'b']);
  expect(found.rows[1].hazardRatio).toBeNull();
  expect(differenceVerdict(found.logRank, found.rows, 0.05)).toBe('thin');
  expect(JSON.parse(JSON.stringify(found))).toEqual(found);
});

describe.skipIf(!hasReference)('the reference records', () => {
  test.each(['records-ages-channing', 'records-ages-flchain'])('%s by sex', (name) => {
    const input = csvColumns(referencePath(`oracles/graduation/${name}/input.csv`));
    const [entry, exit, event] = [input.entry_age, input.exit_age, input.status] as number[][];
    const found = compare({ entry, exit, event, group: input.sex.map((sex) => +(sex === 'M')) }, ['F', 'M']);
    const { efron, log_rank_left_truncated: logRank } = referenceJson(
      `oracles/graduation/${name}/expected.json`,
    ).sex_comparison;
    expect(found.rows[1]).toMatchObject({
      deaths: logRank.observed_male,
      expected: near(logRank.expected_male),
      hazardRatio: { value: near(efron.hazard_ratio), pValue: near(efron.wald_p_value) },
    });
    expect(found.logRank?.statistic).toEqual(near(logRank.chi_square));
    expect(found.likelihoodRatio?.statistic).toEqual(near(efron.likelihood_ratio_statistic));
  });
});
