import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { dayOf, isoDate } from '../../engine/calendar';
import { randomStream } from '../../engine/numerics/random';
import { run } from '../run';

const folder = mkdtempSync(join(tmpdir(), 'qxlab-'));
const at = (name) => join(folder, name);
const read = (name) => JSON.parse(readFileSync(at(name), 'utf8'));

const random = randomStream(5);
const lives = Array.from({ length: 3000 }, (_, index) => {
  const birth = dayOf(1935, 1, 1) + random.index(9000);
  const entry = dayOf(2010, 2, 1) + random.index(1500);
  const stay = 1 + random.index(1800);
  const status = random.uniform() < 0.3 ? 'death' : 'lapse';
  return [
    `POL-${70_000 + index}`,
    index % 2 ? 'M' : 'F',
    isoDate(birth),
    isoDate(entry),
    isoDate(entry + stay),
    status,
  ];
});

async function verified(...operands) {
  const { status, out, errors } = await run(['verify', ...operands.map(at), '--json']);
  return { status, errors, ...(out && JSON.parse(out)) };
}

function altered(name, change) {
  const saved = read(name);
  change(saved);
  writeFileSync(at('altered.qxlab'), JSON.stringify(saved));
  return verified('altered.qxlab');
}

const places = ({ differences }) => differences.map(({ path }) => path.join('/'));

beforeAll(async () => {
  writeFileSync(at('lives.csv'), ['id,sex,birth,entry,exit,status', ...lives].join('\n'));
  const fit = [
    'fit',
    at('lives.csv'),
    '--model',
    'whittaker-henderson',
    '--set',
    'lambda=500',
    '--ages',
    '55-80',
  ];
  const period = ['--from', '2010-01-01', '--to', '2019-12-31'];
  expect((await run([...fit, ...period, '--save', at('whole.qxlab')])).status).toBe(0);
  const { errors } = await run([...fit, ...period, '--save', at('review.qxlab'), '--without-records']);
  expect(errors).toContain('might recognise a person');
});

afterAll(() => rmSync(folder, { recursive: true }));

test('a study is reproduced from its records, from its aggregates, and from files supplied later', async () => {
  const reproduced = { status: 0, reproduced: true, differences: [] };
  expect(await verified('whole.qxlab')).toMatchObject({
    ...reproduced,
    coverage: 'records',
    notRecomputed: [],
  });
  expect(await verified('review.qxlab')).toMatchObject({
    ...reproduced,
    coverage: 'aggregates',
    notRecomputed: ['experience', 'reading'],
  });
  expect(await verified('review.qxlab', 'lives.csv')).toMatchObject({ ...reproduced, coverage: 'records' });
});

test('a reviewer’s file holds no id and no date of any one life', () => {
  const text = readFileSync(at('review.qxlab'), 'utf8');
  const { recentMonths, period } = read('review.qxlab').inputs[0].value;
  const general = [
    period.from,
    period.to,
    read('review.qxlab').savedOn,
    ...recentMonths.map(({ lastDay }) => lastDay),
  ];
  expect(text).not.toContain('POL-');
  expect(text.match(/\d{4}-\d\d-\d\d/g).filter((date) => !general.includes(date))).toEqual([]);
  expect(read('review.qxlab').files).toEqual([]);
});

test('a stored rate that was altered is named, alone', async () => {
  const verification = await altered(
    'review.qxlab',
    ({ results }) => (results.segments[0].table.q[70] *= 1.0001),
  );
  expect(verification.status).toBe(1);
  expect(places(verification)).toEqual(['segments/table/q/70']);
});

test('an altered setting is named before the figures that follow from it', async () => {
  const verification = await altered(
    'review.qxlab',
    ({ study }) => (study.graduation.candidates[0].settings.lambda = 50),
  );
  expect(verification.differences[0]).toEqual({
    path: ['settings', 'graduation', 'candidates', 'whittaker-henderson #1', 'settings', 'lambda'],
    stored: 500,
    recomputed: 50,
  });
  expect(places(verification)).toContain('segments/table/q/70');
});

test('an altered period is named, though the aggregates cannot follow it', async () => {
  const verification = await altered('review.qxlab', ({ study }) => (study.experience.to = '2015-12-31'));
  expect(places(verification)[0]).toBe('settings/experience/to');
});

test('altered aggregates are found, with or without the records', async () => {
  for (const name of ['review.qxlab', 'whole.qxlab'])
    expect(places(await altered(name, ({ inputs }) => inputs[0].value.cells[0].deaths[3]++))).toContain(
      'inputs/experience/hash',
    );
});

test('damaged records leave the aggregates standing', async () => {
  const verification = await altered(
    'whole.qxlab',
    ({ files }) => (files[0].gzipBase64[0] = files[0].gzipBase64[0].slice(0, 400)),
  );
  expect(verification).toMatchObject({
    reproduced: true,
    coverage: 'aggregates',
    warnings: [{ code: 'records-damaged' }],
  });
});

test.each([
  ['newer qxlab', (saved) => (saved.formatVersion = 99)],
  ['study.seed', (saved) => (saved.study.seed = 'one')],
  ['study.experience.perod', (saved) => (saved.study.experience.perod = 1)],
  ['inputs.experience', (saved) => (saved.inputs[0].value.cells = 7)],
  ['not a qxlab study', (saved) => delete saved.format],
])('a file that cannot be read whole is refused by name: %s', async (cause, change) => {
  expect(await altered('review.qxlab', change)).toMatchObject({
    status: 1,
    errors: expect.stringContaining(cause),
  });
});

test('a supplied file must be the original', async () => {
  writeFileSync(at('other.csv'), `${readFileSync(at('lives.csv'), 'utf8')}\n`);
  expect(await verified('review.qxlab', 'other.csv')).toMatchObject({
    status: 1,
    errors: expect.stringContaining('SHA-256 differs'),
  });
});

test('a life that stands alone in a breakdown is warned of, though every age and year is well filled', async () => {
  async function warningsWith(product) {
    const rows = Array.from({ length: 40 }, (_, index) =>
      [index, 60, 61, index < 5 ? 'death' : 'lapse', index === 0 ? product : 'ab'[index % 2]].join(),
    );
    writeFileSync(at('few.csv'), ['id,entry_age,exit_age,status,product', ...rows].join('\n'));
    return (await run(['rates', at('few.csv'), '--save', at('few.qxlab'), '--without-records'])).errors;
  }
  expect(await warningsWith('a')).not.toContain('might recognise a person');
  expect(await warningsWith('c')).toContain('3 years of exposure: 1, of which 1 record an event');
});
