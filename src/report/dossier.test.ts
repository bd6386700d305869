import { strFromU8, unzipSync } from 'fflate';
import { XMLValidator } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { sequence } from '../engine/numerics/vectors';
import { languages } from '../i18n/wording';
import { wordsFor } from '../i18n/words';
import { newStudy } from '../study/document';
import { batchEvaluation } from '../study/evaluation';
import { evaluationOf, portfolioCsv } from '../study/finishing/testing/portfolio';
import { newCandidate } from '../study/graduation/candidates';
import { unexplained } from '../study/report/decisions';
import { dossierOf, workbookTablesOf } from '../study/report/stages';
import { openSaved } from '../study/saved/open';
import { savedFileOf } from '../study/saved/save';
import { sampleValuation } from '../study/valuation/choices';
import { chart } from './document';
import { dossier } from './dossier';
import { htmlFile } from './html/html';
import { pagesOf } from './pages';
import { slidesOf } from './slides';
import { wordFile } from './word/word';
import { studyWorkbook } from './workbook/study';

const hostile = '<img src=x onerror=alert(1)>';
const csv = portfolioCsv([30, 80], [hostile, '=1+1']);

const written = async (evaluation, language = 'en') =>
  dossier(wordsFor(language), await dossierOf(evaluation), '2024-01-31');
const ids = (report) => report.chapters.map(({ id }) => id);
const blocksIn = (report, id) => report.chapters.find((chapter) => chapter.id === id).blocks;
const tablesIn = (report, id) => blocksIn(report, id).filter(({ kind }) => kind === 'table');
const textIn = (report, id) =>
  JSON.stringify(blocksIn(report, id), (key, value) => (key === 'figure' ? undefined : value)).replaceAll(
    '\u00a0',
    ' ',
  );
const visibleText = async (report) =>
  htmlFile(await pagesOf(report)).replace(/<style>[^]*<\/style>|<[^>]*>/g, ' ');

async function fullStudy() {
  const evaluation = await evaluationOf(
    csv,
    { model: 'smr' },
    {
      name: `</style></title>${hostile}`,
      simulated: true,
      experience: { split: 'plan' },
      finishing: {
        margin: { method: 'multiplicative' },
        inForce: { kind: 'statutory', id: 'TH00-02' },
        draws: 20,
      },
      report: { estimationRisk: true, notes: { author: '=1+1', purpose: `${hostile}\u0000\nsecond line` } },
    },
  );
  const { candidates } = evaluation.study.graduation;
  candidates[0].reason = '=1+1';
  candidates.push({ ...newCandidate(candidates, { model: 'gompertz' }), name: hostile });
  return evaluation;
}

const lapses = () =>
  evaluationOf(
    [
      'duration,deaths,exposure',
      ...sequence(0, 11).map((duration) => `${duration},${500 - 20 * duration},5000`),
    ].join('\n'),
    { model: 'whittaker-henderson' },
    { experience: { measure: 'surrender', scale: 'duration' }, graduation: { reference: null } },
  );

const studies = {
  full: fullStudy,
  lapses,
  empty: async () => batchEvaluation(newStudy()),
  'one table': async () =>
    batchEvaluation(newStudy({ graduation: { reference: { kind: 'statutory', id: 'TH00-02' } } })),
  projection: async () =>
    batchEvaluation(newStudy({ projection: { data: 'sample', models: ['lc'], horizon: 10 } })),
  valuation: async () =>
    batchEvaluation(
      newStudy({
        valuation: {
          ...sampleValuation('loan'),
          policies: { kind: 'sample', count: 20 },
          date: '2023-12-31',
          table: { kind: 'unisex', table: { kind: 'statutory', id: 'TH00-02' } },
        },
      }),
    ),
  'no candidate': () => evaluationOf(csv, { model: 'smr' }, { graduation: { candidates: [] } }),
  'failed fit': () => evaluationOf(csv, { model: 'gompertz', range: [100, 110] }),
  'unknown model': () =>
    evaluationOf(csv, { model: 'smr' }, { graduation: { candidates: [{ id: '1', model: 'gone' }] } }),
  unreadable: () => evaluationOf('nothing to read', { model: 'smr' }),
  generational: () =>
    evaluationOf(csv, { model: 'smr' }, { finishing: { trend: { method: 'age-shift' }, cover: 'annuity' } }),
};

describe.each(languages)('in %s', (language) => {
  test.each(Object.keys(studies))(
    '%s: every line is worded, and none claims a certification',
    async (name) => {
      const text = await visibleText(await written(await studies[name](), language));
      expect(text).not.toMatch(
        /{{|undefined|NaN|\bnull\b|\b(dossier|notice|finishing|rates|data|test|model|audit)\.[a-z]/,
      );
      expect(text).not.toMatch(/certified|compliant|certifiée?s?\b|conformes?\b/i);
    },
  );
});

test.each([
  ['full', 'summary data conventions rates candidates validation finishing table conditions plan formulas'],
  ['empty', 'summary'],
  ['one table', 'summary table formulas'],
  ['projection', 'summary projection formulas'],
  ['valuation', 'summary valuation formulas'],
  ['no candidate', 'summary data conventions rates formulas'],
  ['failed fit', 'summary data conventions rates candidates table formulas'],
  ['unreadable', 'summary data formulas'],
])('%s: only the chapters that have something to say', async (name, expected) => {
  expect(ids(await written(await studies[name]())).join(' ')).toBe(expected);
});

test('the figures printed are those of the data, and each segment has its table', async () => {
  const evaluation = await fullStudy();
  const report = await written(evaluation);
  const rows = csv
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
  const deaths = (some) => some.reduce((total, row) => total + Number(row[3]), 0);
  expect(textIn(report, 'summary')).toContain(
    `${deaths(rows).toLocaleString('en')} deaths over 1,530,000 years`,
  );
  expect(textIn(report, 'summary')).toMatch(/actual \/ expected is 60\.0 %/);
  expect(textIn(report, 'data')).toContain(evaluation.study.sources.files[0].hash);
  const at80 = deaths(rows.filter(([age]) => age === '80'));
  const crude = (1000 * (1 - Math.exp(-at80 / 30_000))).toFixed(3);
  expect(tablesIn(report, 'rates')[0].rows.at(-1).cells.slice(0, 4)).toEqual([
    '80',
    at80.toLocaleString('en'),
    '30,000.0',
    crude,
  ]);
  expect(
    tablesIn(report, 'table')
      .map(({ caption }) => caption.split(' · ')[1])
      .sort(),
  ).toEqual([hostile, hostile, '=1+1', '=1+1', 'All lives', 'All lives']);
  const [, before, after] = tablesIn(report, 'table')[1].rows[0].cells.map(Number);
  expect(after / before).toBeCloseTo(1.1, 3);
  expect(report.title).toContain('(simulated data)');
  expect(textIn(report, 'plan')).toContain('Second-hand rules');
});

test('failed tests, failed fits and missing reasons reach the summary', async () => {
  const rejected = await evaluationOf(portfolioCsv([0, 80]), { model: 'gompertz', range: [0, 80] });
  expect(textIn(await written(rejected), 'summary')).toMatch(
    /tests fail: χ².*No reason is recorded for choosing “Gompertz”/,
  );
  expect(textIn(await written(await studies['failed fit']()), 'summary')).toContain(
    'No table could be built',
  );
  expect(unexplained((await fullStudy()).study).map(({ kind }) => kind)).toEqual([
    'rejected',
    'closure',
    'margin',
  ]);
});

test('groups that the graduation does not suit reach the summary', async () => {
  const rows = sequence(50, 70).flatMap((age) => [`${age},M,${3 * age},10000`, `${age},F,${age},10000`]);
  const report = await written(
    await evaluationOf(['age,sex,deaths,exposure', ...rows].join('\n'), { model: 'gompertz' }),
  );
  expect(textIn(report, 'summary')).toContain('chance explains by segment (2 of 2 groups).');
  expect(textIn(report, 'validation')).toContain('Men (150 %) and Women (50 %)');
});

test('a study of lapses is in per cent, and speaks of no death, age, closure or mortality rule', async () => {
  const report = await written(await lapses());
  const [crude] = tablesIn(report, 'rates');
  expect([crude.columns[3].header, crude.rows[0].cells[3]]).toEqual([
    'Crude q (%)',
    (100 * (1 - Math.exp(-0.1))).toFixed(3),
  ]);
  expect(
    (await visibleText(report)).match(
      /.{0,40}(\bdeaths?\b|\bages?\b(?! or duration)|closure|mortality|A132|‰).{0,40}/gi,
    ),
  ).toBeNull();
});

test('a reviewer’s file gives the same dossier, and says that the records were absent', async () => {
  const evaluation = await evaluationOf(
    `${portfolioCsv([30, 80])}\nTotal,,,1,1`,
    { model: 'smr' },
    { experience: { split: 'plan' } },
  );
  const { study, files } = await openSaved(
    await savedFileOf(evaluation, { records: false, savedOn: '2024-01-31' }),
  );
  const [own, reviewed] = [await written(evaluation), await written(batchEvaluation(study, files))];
  expect(textIn(reviewed, 'data')).toContain('is a total');
  for (const id of ids(own).slice(1)) expect(textIn(reviewed, id)).toBe(textIn(own, id));
  expect(textIn(reviewed, 'summary')).toContain('from the aggregates stored');
});

test('a study split by sex reports the projection of each sex', { timeout: 120_000 }, async () => {
  const evaluation = await evaluationOf(
    portfolioCsv([30, 80], ['M', 'F']).replace('plan', 'sex'),
    { model: 'smr' },
    {
      experience: { split: 'sex' },
      projection: { data: 'sample', models: [], horizon: 10, settings: { paths: 100 } },
    },
  );
  const results = await dossierOf(evaluation);
  const report = await dossier(wordsFor('en'), results, '2024-01-31');
  const expectancy = (sex) =>
    Number(
      new RegExp(`${sex}: Projected by[^"]*expectancy of ([\\d.]+)`).exec(textIn(report, 'summary'))?.[1],
    );
  expect(expectancy('Women') - expectancy('Men')).toBeGreaterThan(1);
  const workbook = strFromU8(
    unzipSync(studyWorkbook(wordsFor('en'), results, null).bytes)['xl/workbook.xml'],
  );
  for (const sex of ['Men', 'Women']) {
    expect(textIn(report, 'projection')).toContain(`${sex}: Forecast`);
    expect(workbook).toContain(`${sex} · Projected table`);
  }
});

test('names and notes stay text in HTML, Word and Excel', async () => {
  const evaluation = await fullStudy();
  const pages = await pagesOf(await written(evaluation));
  const html = htmlFile(pages);
  expect(pages.chartsLeftOut).toBe(0);
  expect(html).not.toMatch(/<img|<script|\ssrc="|href="[^#]/);
  expect(html.match(/<\/(style|title)>/g)).toHaveLength(2);
  expect(html).toContain('&lt;img src=x onerror=alert(1)&gt;');

  const workbook = studyWorkbook(
    wordsFor('en'),
    await dossierOf(evaluation),
    await workbookTablesOf(evaluation),
  );
  for (const bytes of [await wordFile(pages), workbook.bytes]) {
    const parts = Object.entries(unzipSync(bytes)).flatMap(([name, part]) =>
      /\.(xml|svg)$/.test(name) ? strFromU8(part) : [],
    );
    expect(parts.filter((part) => XMLValidator.validate(part) !== true)).toEqual([]);
    expect(parts.join('')).not.toMatch(/<img|<f>|\0/);
    expect(parts.join('')).toContain('&lt;img src=x');
    expect(parts.join('')).toContain('>=1+1<');
  }
});

test('Word has real headings, repeated headers, whole rows and an image for each chart', async () => {
  const report = await written(await fullStudy());
  const blocks = report.chapters.flatMap((chapter) => chapter.blocks);
  const xml = strFromU8(unzipSync(await wordFile(await pagesOf(report)))['word/document.xml']);
  const count = (tag) => xml.split(tag).length - 1;
  const having = (kind) => blocks.filter((block) => block.kind === kind).length;
  expect(['"Heading1"', '"Heading2"', '<w:tblHeader/>', '<w:drawing>'].map(count)).toEqual([
    report.chapters.length,
    having('heading'),
    having('table'),
    having('chart'),
  ]);
  expect(count('<w:cantSplit/>')).toBe(count('<w:tr>'));
  expect(slidesOf(report).filter(({ blocks: [block] }) => block.kind === 'chart')).toHaveLength(
    having('chart'),
  );
});

test('a chart that cannot be drawn is counted, and its place says so', async () => {
  const report = await written(await studies.empty());
  report.chapters[0].blocks.push(chart('Shares', { data: [{ type: 'pie' }], layout: {} }));
  expect((await pagesOf(report)).chartsLeftOut).toBe(1);
  expect(await visibleText(report)).toMatch(/Shares\s+This chart could not be drawn/);
});
