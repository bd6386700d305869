import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { portfolioCsv } from '../../study/finishing/testing/portfolio';
import { run } from '../run';

const folder = mkdtempSync(join(tmpdir(), 'qxlab-'));
const at = (name) => join(folder, name);
const report = (study, out, ...flags) => run(['report', at(study), '--out', at(out), ...flags]);
const unzipped = (name, part) => strFromU8(unzipSync(readFileSync(at(name)))[part]);

beforeAll(async () => {
  writeFileSync(at('counts.csv'), portfolioCsv([30, 80]));
  await run(['fit', at('counts.csv'), '--model', 'makeham', '--save', at('fit.qxlab'), '--without-records']);
  await run(['table', 'TH00-02', '--save', at('table.qxlab')]);
});

afterAll(() => rmSync(folder, { recursive: true }));

test('the HTML has its charts and formulas, in the language asked', async () => {
  const { status, out } = await report('fit.qxlab', 'a.HTML', '--language', 'fr', '--json');
  expect(status).toBe(0);
  expect(JSON.parse(out)).toMatchObject({
    decisionsWithoutReason: 3,
    warnings: [{ code: 'reasons-missing' }],
  });
  expect(readFileSync(at('a.HTML'), 'utf8')).toMatch(/lang="fr"[^]*Synthèse[^]*<svg[^]*<math/);
});

test('the Word file and the warnings both say what its charts need', async () => {
  expect((await report('fit.qxlab', 'a.docx')).errors).toContain('Word 2016');
  expect(unzipped('a.docx', 'word/document.xml')).toContain('Word 2016');
});

test.each(['fit.qxlab', 'table.qxlab'])('%s gives a workbook with its table', async (study) => {
  expect((await report(study, 'a.xlsx')).status).toBe(0);
  expect(unzipped('a.xlsx', 'xl/workbook.xml')).toContain('name="Table"');
});

test('a study without a candidate gives a workbook of its crude rates', async () => {
  writeFileSync(at('one.csv'), 'age,deaths,exposure\n60,12,1000\n61,15,1000');
  await run(['rates', at('one.csv'), '--estimator', 'central', '--save', at('one.qxlab')]);
  expect((await report('one.qxlab', 'one.xlsx')).status).toBe(0);
  expect(unzipped('one.xlsx', 'xl/worksheets/sheet1.xml')).toMatch(/<v>0\.012<[^]*<v>0\.015</);
});

test.each([
  ['fit.qxlab', 'b.pdf', [], 2, '.html, .docx, .xlsx'],
  ['fit.qxlab', 'b.html', ['--monitoring'], 1, 'freeze the table'],
  ['fit.qxlab', 'missing/b.html', [], 1, 'ENOENT'],
  ['counts.csv', 'b.html', [], 1, 'study'],
])('%s to %s %s is refused, and nothing is written', async (study, out, flags, status, said) => {
  expect(await report(study, out, ...flags)).toMatchObject({ status, errors: expect.stringContaining(said) });
  expect(existsSync(at(out))).toBe(false);
});
