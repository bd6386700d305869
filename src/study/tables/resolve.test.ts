import { expect, test } from 'vitest';
import { lastAge, rateAt } from '../../engine/tables/rates';
import { newStudy } from '../document';
import { importedChoice, previewTable } from './import';
import { resolveTable } from './resolve';
import { defaultReference, tableChoiceSchema } from './section';
import { referenceChoice } from './stages';

const [men65, women65] = [1 - 78552 / 79926, 1 - 90164 / 90797];

test('the default blend follows the men’s share, and is one table for one sex', () => {
  expect(rateAt(resolveTable(defaultReference, 0.52), 65)).toBeCloseTo(0.52 * men65 + 0.48 * women65, 14);
  const men = resolveTable(defaultReference, 1);
  expect([men.name, lastAge(men)]).toEqual(['TH 00-02', 110]);
});

test('only a study of deaths by age has a reference by default', () => {
  expect(referenceChoice(newStudy())).toBe(defaultReference);
  expect(referenceChoice(newStudy({ experience: { scale: 'duration' } }))).toBeNull();
  expect(referenceChoice(newStudy({ experience: { measure: 'surrender' } }))).toBeNull();
});

test('a preview offers every table of a file, and the choice survives JSON', async () => {
  const blob = new Blob(['age;q hommes;q femmes\n60;0,02;0,01\n61;1;1\n']);
  const { labels, file, read } = await previewTable({ blob, name: 't.csv', position: 1, answers: {} });
  expect(labels).toEqual(['q hommes', 'q femmes']);
  const choice = read.ok && importedChoice(file, read.value);
  expect(tableChoiceSchema.parse(JSON.parse(JSON.stringify(choice)))).toMatchObject({
    table: { firstAge: 60, q: [0.01, 1] },
    file: { name: 't.csv', hash: '7f478d5aeaa838049f8ad608a8d113f69b6121b899ffec332f555f42208b76d5' },
  });
});
