import { expect, test } from 'vitest';
import { parseSetting, resolveSettings, type Setting } from './settings';

const declared: Setting[] = [
  { key: 'blend', kind: 'switch', default: false },
  { key: 'lambda', kind: 'number', min: 0, max: 1e8, keywords: ['reml', 'aic'], pair: true, default: 'reml' },
  { key: 'bands', kind: 'numbers', min: 0, max: 130, default: [] },
];
const read = (key: string, text: string) =>
  resolveSettings(declared, { [key]: parseSetting(declared, key, text) })[key];

test.each([
  ['blend', 'on', true],
  ['blend', 'off', false],
  ['blend', 'TRUE', true],
  ['blend', '0', false],
  ['lambda', '1e3, 100', [1000, 100]],
  ['lambda', 'AIC', 'aic'],
  ['lambda', 'aic,aic', 'aic'],
  ['bands', '45', [45]],
  ['bands', '', []],
  ['bands', '20-44,45-59,60+', [45, 60]],
])('%s=%s is read', (key, text, value) => expect(read(key, text)).toEqual(value));

test.each([
  ['blend', 'maybe'],
  ['lambda', 'reml,aic'],
  ['lambda', 'reml,100'],
  ['lambda', ''],
  ['bands', '20-44,50-59'],
  ['bands', '20+,45-59'],
  ['bands', 'young'],
])('%s=%s is refused', (key, text) => expect(() => read(key, text)).toThrow('setting-invalid'));
