import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { csvColumns, hasReference, referenceJson, referencePath } from '../../testing/reference';
import { isoDate, parseIsoDate } from '../calendar';
import { nairBand, nairCoefficient } from './nair';
import { estimatesOf, observe } from './observe';
import { disagreements, oracleRecords, studied } from './testing/studies';

// Channing House: Hyde (1980), from R's boot package. Expected values: R's survival 3.5-3.
const kept = (name: string) => ({
  records: oracleRecords(`${import.meta.dirname}/fixtures/${name}.csv`),
  expected: JSON.parse(readFileSync(`${import.meta.dirname}/fixtures/${name}.json`, 'utf8')),
});
const shared = (name: string) => ({
  records: oracleRecords(referencePath(`oracles/graduation/${name}/input.csv`)),
  expected: referenceJson(`oracles/graduation/${name}/expected.json`),
});

function cellsOf(experience) {
  const { series, byYear } = observe(experience, null, null);
  return series.positions
    .flatMap((age, at) =>
      byYear.keys.map((year, index) => ({
        age,
        year,
        deaths: byYear.counts[index].deaths[at],
        exposure: byYear.counts[index].centralExposure[at],
      })),
    )
    .filter(({ exposure }) => exposure > 0);
}

function expectCells(cells, expected) {
  const ordered = expected
    .filter(({ exposure }) => exposure > 0)
    .sort((a, b) => a.age - b.age || a.year - b.year);
  const counts = ({ age, year, deaths }) => [age, year, deaths];
  expect(cells.map(counts)).toEqual(ordered.map(counts));
  expect(
    disagreements(
      cells.map((cell) => cell.exposure),
      ordered.map((cell) => cell.exposure),
    ),
  ).toEqual([]);
}

function expectByAge(experience, segment, expected) {
  const column = (estimator, field) => estimatesOf(experience, segment, estimator).map((row) => row[field]);
  const actual = {
    age: observe(experience, segment, null).series.positions,
    deaths: column('hoem', 'deaths'),
    central_exposure: column('hoem', 'centralExposure'),
    initial_exposure: column('hoem', 'initialExposure'),
    m_central: column('central', 'q'),
    q_constant_force: column('hoem', 'q'),
    q_actuarial: column('actuarial', 'q'),
    q_kaplan_meier: column('kaplan-meier', 'q'),
    q_kaplan_meier_greenwood_variance: column('kaplan-meier', 'variance'),
    q_nelson_aalen: column('nelson-aalen', 'q'),
    nelson_aalen_increment_variance: estimatesOf(experience, segment, 'nelson-aalen').map(
      ({ q, variance }) => (q === null ? null : variance / (1 - q) ** 2),
    ),
  };
  // R's tables go on to the age that a death on its birthday would have under another convention.
  const ages = expected.central_exposure.findLastIndex((exposure) => exposure > 0) + 1;
  for (const name of Object.keys(actual).filter((key) => key in expected))
    expect(disagreements(actual[name], expected[name].slice(0, ages)), name).toEqual([]);
}

test('the worked case, with the exit day counted', async () => {
  const { records, expected } = kept('worked');
  const { experience } = await studied(records, { from: expected.from, to: expected.to });
  expectCells(cellsOf(experience), expected.rows);
});

describe.each([
  { name: 'channing', load: kept, dated: false },
  { name: 'edges', load: kept, dated: true },
  { name: 'records-ages-flchain', load: shared, dated: false },
  { name: 'records-dates-thoro', load: shared, dated: true },
])('$name, against R', ({ name, load, dated }) => {
  const available = load === kept || hasReference;
  const instants = { exitDay: 'not-counted', to: dated ? '2030-01-01' : null };

  test.runIf(available)('every estimator, overall and by sex', async () => {
    const { records, expected } = load(name);
    const { experience } = await studied(records, { ...instants, split: 'sex' });
    expectByAge(experience, null, expected.by_age.all);
    expectByAge(experience, 'male', expected.by_age.M);
    expectByAge(experience, 'female', expected.by_age.F);
    const { read, used } = experience.reconciliation;
    expect([read.rows, used.rows, used.deaths]).toEqual([
      expected.records.rows,
      expected.records.used,
      expected.records.deaths_used,
    ]);
    if (dated) expect(used.time).toBe(expected.records.days_at_risk);
  });

  if (!dated) return;
  test.runIf(available)('by age and year, within a window, and by days / 365.25', async () => {
    const { records, expected } = load(name);
    const { age, year, deaths, central_exposure } = expected.by_age_and_year;
    expectCells(
      cellsOf((await studied(records, instants)).experience),
      age.map((_, at) => ({
        age: age[at],
        year: year[at],
        deaths: deaths[at],
        exposure: central_exposure[at],
      })),
    );
    const { window, age_as_days_over_365_25: byDays } = expected.variants;
    const period = { from: window.start, to: isoDate(parseIsoDate(window.end) - 1) };
    expectByAge((await studied(records, { ...instants, ...period })).experience, null, window);
    expectByAge((await studied(records, { ...instants, basis: 'days' })).experience, null, byDays);
  });
});

test('Nair’s coefficient matches his table', () => {
  const ratio = (0.1 * 0.98) / (0.02 * 0.9);
  expect(nairCoefficient(ratio, 0.9)).toBeCloseTo(2.4547, 4);
  expect(nairCoefficient(ratio, 0.95)).toBeCloseTo(2.75, 4);
});

test.runIf(hasReference)('Nair’s coefficients and band, against R', () => {
  const table = csvColumns(referencePath('oracles/graduation/nair-critical-values/critical_values.csv'));
  const lung = referenceJson('oracles/graduation/nair-band-lung/expected.json');
  for (const level of [90, 95, 99]) {
    const ratios = table.a_L.map((low, at) => (table.a_U[at] * (1 - low)) / (low * (1 - table.a_U[at])));
    expect(
      disagreements(
        ratios.map((ratio) => nairCoefficient(ratio, level / 100)),
        table[`c${level}_formula`],
        1e-8,
      ),
    ).toEqual([]);
    const band = nairBand(
      lung.survival,
      lung.sigma.map((sigma) => sigma ** 2),
      level / 100,
    );
    expect(disagreements(band.lower, lung[`level_${level}`].lower, 1e-8)).toEqual([]);
    expect(disagreements(band.upper, lung[`level_${level}`].upper, 1e-8)).toEqual([]);
  }
});
