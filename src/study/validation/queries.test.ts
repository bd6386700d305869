import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import fromR from '../../engine/validation/fixtures/from-r.json';
import { hasReference, referenceJson, referencePath } from '../../testing/reference';
import { newStudy } from '../document';
import { batchEvaluation } from '../evaluation';
import { sourceOf } from '../sources/entry';
import { validationQueries as queries } from './queries';
import { segmentDifferenceOf } from './segments';

async function evaluationOf(text: string, given: Parameters<typeof newStudy>[0] = {}) {
  const file = new Blob([text]);
  const source = await sourceOf(file, 'data.csv');
  return batchEvaluation(
    newStudy({ ...given, sources: { files: [source] } }),
    new Map([[source.hash, file]]),
  );
}

/** R's three groups of counts, as the values of one column. */
function countsBy(column: string, values: (string | number)[]): string {
  const { deaths, exposure } = fromR.counts;
  const rows = values.flatMap((value, g) =>
    deaths[g].map((died, at) => [61 + at, value, died, exposure[g][at]]),
  );
  return [`age,${column},deaths,exposure`, ...rows].join('\n');
}

const byYear = countsBy('year', [2020, 2021, 2022]);
const graduation = (...candidates: { model: string; [more: string]: unknown }[]) => ({
  range: [61, 66] as [number, number],
  candidates: candidates.map((candidate, index) => ({ id: String(index + 1), ...candidate })),
});
const smooth = (lambda: number) => ({ model: 'whittaker-henderson', settings: { lambda } });

test('a candidate that cannot fit is named, and the others are ranked', async () => {
  const given = graduation({ model: 'gompertz' }, { model: 'gompertz', range: [90, 95] }, smooth(1e8));
  const { candidates, range, dimensions } = await queries.comparison(
    await evaluationOf(byYear, { graduation: given }),
  );
  expect([range, dimensions]).toEqual([[61, 66], ['year']]);
  expect(candidates.map(({ failure }) => failure?.code)).toEqual([
    undefined,
    'fit-without-deaths',
    undefined,
  ]);
  // Smoothed without limit, ln μ is a straight line: Gompertz's law again.
  expect([candidates[0].deltaAic, candidates[2].deltaAic]).toEqual([
    expect.closeTo(0, 3),
    expect.closeTo(0, 3),
  ]);
});

test('moving one candidate’s slider leaves the other’s assessment as it was', async () => {
  const first = await evaluationOf(byYear, { graduation: graduation({ model: 'gompertz' }, smooth(1)) });
  const moved = newStudy({ ...first.study, graduation: graduation({ model: 'gompertz' }, smooth(100)) });
  const before = await queries.comparison(first);
  const after = await queries.comparison({ ...first, study: moved });
  expect(after.candidates[0].assessment).toBe(before.candidates[0].assessment);
  expect(after.candidates[1].assessment).not.toEqual(before.candidates[1].assessment);
});

test('leaving each year out agrees with glm', async () => {
  const evaluation = await evaluationOf(byYear, { graduation: graduation({ model: 'gompertz' }) });
  expect(await queries.predictiveDeviances(evaluation)).toEqual([
    { id: '1', outcome: { ok: true, value: expect.closeTo(fromR.counts.predictiveDeviance, 6) } },
  ]);
});

test('a surface by year is scored on years it has not seen, the first and last too', async () => {
  const surface = { model: 'whittaker-henderson', by: 'year', settings: { lambda: 1e8, order: [2, 1] } };
  const [{ outcome }] = await queries.predictiveDeviances(
    await evaluationOf(byYear, { graduation: graduation(surface) }),
  );
  // Flat across years and straight in age, it is Gompertz's law.
  expect(outcome).toEqual({ ok: true, value: expect.closeTo(fromR.counts.predictiveDeviance, 2) });
});

test('one year cannot be left out', async () => {
  const evaluation = await evaluationOf(countsBy('year', [2020]), {
    graduation: graduation({ model: 'gompertz' }),
  });
  const [{ outcome }] = await queries.predictiveDeviances(evaluation);
  expect(outcome).toEqual({ ok: false, failure: { code: 'hold-out-needs-years' } });
});

test('aggregates split by a column get a table each, and the test of glm', async () => {
  const text = countsBy('product', ['a', 'b', 'c']);
  expect(await queries.splitColumns(await evaluationOf(text))).toEqual(['product']);
  expect(await queries.segmentDifference(await evaluationOf(text))).toBeNull();
  const evaluation = await evaluationOf(text, {
    experience: { split: 'product' },
    graduation: graduation({ model: 'gompertz' }),
  });
  const { tables, crossings } = await queries.segmentTables(evaluation, '1');
  expect([tables.map(({ outcome }) => outcome.ok), crossings.length]).toEqual([[true, true, true], 3]);
  expect(await queries.segmentDifference({ ...evaluation, segment: 'b' })).toMatchObject({
    from: 'counts',
    likelihoodRatio: { statistic: expect.closeTo(fromR.counts.statistic, 7) },
  });
});

// R follows dated survivors past the last death, where the period would end by default.
test.skipIf(!hasReference).each([
  ['records-ages-channing', null],
  ['records-dates-thoro', '2000-01-01'],
])('from the file %s, the sexes differ as in R', async (name, to) => {
  const folder = `oracles/graduation/${name}`;
  const text = readFileSync(referencePath(`${folder}/input.csv`), 'utf8');
  const experience = { split: 'sex', exitDay: 'not-counted', to } as const;
  const found = await segmentDifferenceOf(await evaluationOf(text, { experience }));
  const { efron, log_rank_left_truncated: logRank } = referenceJson(`${folder}/expected.json`).sex_comparison;
  expect(found?.baseline).toBe('male');
  expect(found?.rows[1].hazardRatio?.value).toBeCloseTo(1 / efron.hazard_ratio, 6);
  expect(found?.logRank?.statistic).toBeCloseTo(logRank.chi_square, 6);
  expect(JSON.parse(JSON.stringify(found))).toEqual(found);
});

test('segments that are apart on their fitted ages are caught crossing in their final tables', async () => {
  const rows = [0.09, 0.1].flatMap((slope) =>
    Array.from({ length: 21 }, (_, at) =>
      [40 + at, `s${slope}`, 3000 * Math.exp(slope * (at - 35.5)), 1e5].join(),
    ),
  );
  const evaluation = await evaluationOf(['age,product,deaths,exposure', ...rows].join('\n'), {
    experience: { split: 'product' },
    graduation: { ...graduation({ model: 'gompertz' }), range: [40, 60] },
    finishing: { extension: { method: 'model' } },
  });
  expect((await queries.segmentTables(evaluation, '1')).crossings[0].crossesAt).toEqual([]);
  const [{ crossesAt }] = await queries.finalCrossings(evaluation, '1');
  expect(crossesAt).toEqual([76]);
});
