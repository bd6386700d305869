import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { usualSubjects } from '../engine/experience/subject';
import { catalogue, wordingFiles } from './catalogue';
import { parseTypedNumber } from './numbers';
import { wordsFor } from './words';

const source = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((path) => /\.tsx?$/.test(path) && !/\.test\.|testing/.test(path))
  .map((path) => readFileSync(`src/${path}`, 'utf8'))
  .join('\n');

const found = (pattern) => [...new Set([...source.matchAll(pattern)].map((match) => match[1]))];
const lacksWording = (key) => !(key in catalogue) && !(`${key}_other` in catalogue);

test('every notice and every key named in the source has its wording', () => {
  const notices = found(/(?<![.\w])(?:notice|refuse|misuse)\(\s*'([\w.-]+)'/g).map(
    (code) => `notice.${code}`,
  );
  const keys = found(/\bt\(\s*'([\w.-]+)'/g);
  expect(notices.length).toBeGreaterThan(0);
  expect([...notices, ...keys].filter(lacksWording)).toEqual([]);
});

test('no key is worded twice', () => {
  const keys = Object.values(wordingFiles).flatMap(Object.keys);
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

test('both languages use the same parameters', () => {
  const parameters = (text) =>
    [...new Set([...text.matchAll(/{{(\w+)/g)].map((match) => match[1]))].sort().join();
  const unequal = Object.entries(catalogue).filter(
    ([key, [english, french]]) => !key.endsWith('_one') && parameters(english) !== parameters(french),
  );
  expect(unequal.map(([key]) => key)).toEqual([]);
});

test('a parameter stays text', () => {
  const name = '{{name}} $t(common.yes) $& <b>';
  expect(wordsFor('en').notice({ code: 'source-missing', parameters: { name } })).toContain(name);
});

test('a count chooses the plural and prints whole', () => {
  expect(wordsFor('en').t('table.rows', { count: 1 })).toBe('1 row');
  expect(wordsFor('fr').t('table.rows', { count: 2_000_000 })).toBe('2\u00a0000\u00a0000 lignes');
});

test('numbers and dates follow the language', () => {
  const [english, french] = [wordsFor('en'), wordsFor('fr')];
  expect([english.number(-1234.56, 1), french.number(-1234.56, 1)]).toEqual(['−1,234.6', '−1\u00a0234,6']);
  expect([english.number(-0.001, 1), english.number(null), french.perMille(0.0025)]).toEqual([
    '0.0',
    '–',
    '2,500',
  ]);
  expect([english.date('2020-11-13'), french.date(18579)]).toEqual(['13 Nov 2020', '13 nov. 2020']);
});

test.each([
  ['0.25', 'fr', 0.25],
  ['0,25', 'fr', 0.25],
  ['0,250', 'en', 0.25],
  ['1,000', 'en', 1000],
  ['1,000', 'fr', 1],
  ['9 000', 'fr', 9000],
  ['1e4', 'en', 10_000],
  ['', 'en', null],
  ['1.2.3', 'fr', null],
])('typing %s in %s gives %s', (text, language, expected) => {
  expect(parseTypedNumber(text, language)).toBe(expected);
});

test('every variant has a plain key to stand for', () => {
  const plain = Object.keys(catalogue).map((key) => key.replace(/@[a-z-]+/, ''));
  expect(plain.filter((key) => !(key in catalogue))).toEqual([]);
});

test('wording follows what the study measures', () => {
  const lapses = wordsFor('fr', usualSubjects.surrender);
  const band = { code: 'fit-band-without-deaths', parameters: { first: 1, last: 2 } };
  expect([wordsFor('fr').t('axis.rate'), lapses.t('axis.rate')]).toEqual(['q (‰)', 'q (%)']);
  expect(lapses.notice(band)).toContain('pas de rachats');
  expect(lapses.about(usualSubjects.death).notice(band)).toContain('aucun décès');
});
