import { expect, it } from 'vitest';
import { attemptAsync } from '../../engine/notice';
import { readContinuance, readIncidence } from './care-laws';

const continuance = async (text: string) => (await readContinuance(new Blob([text]), 'law.csv')).law;

it('reads a matrix of survivors by age at entry', async () => {
  const law = await continuance(
    'Maintien en dépendance (mois)\nÂge;0;1;2;3\n60-74;10 000;8 000;6 000;3 000\n75 et plus;10 000;5 000;0;0',
  );
  expect(law).toEqual({
    monthly: true,
    rows: [
      { sex: 'all', age: 60, q: [0.2, 0.25, 0.5] },
      { sex: 'all', age: 75, q: [0.5, 1] },
    ],
  });
});

it('reads a list of rates by sex, in any order', async () => {
  const law = await continuance('Sexe;Ancienneté (années);Taux de sortie (%)\nH;1;25\nH;0;37,5\nF;0;25');
  expect(law).toEqual({
    monthly: false,
    rows: [
      { sex: 'male', age: 0, q: [0.375, 0.25] },
      { sex: 'female', age: 0, q: [0.25] },
    ],
  });
});

it.each([
  ['age,q\n60,0.1\n61,0.2', 'care-continuance-not-found'],
  ['duration,q\n0,0.1\n1,0.2', 'care-unit-unknown'],
  ['month,q\n0,0.1\n2,0.2', 'care-durations-broken'],
  ['month,q\n0,10\n1,20', 'care-figure-invalid'],
  ['month,l\n0,100\n1,120', 'care-figure-invalid'],
  ['sex,month,q\nX,0,0.1\nX,1,0.1', 'care-group-invalid'],
])('refuses %j', async (text, code) => {
  expect(await attemptAsync(() => continuance(text))).toMatchObject({ failure: { code } });
});

it('reads incidence for each sex', async () => {
  const text = 'Âge;Hommes (‰);Femmes (‰)\n70;2;1\n71;3;2\n72;4;4\n73;5;6\n74;6;8';
  const { law } = await readIncidence(new Blob([text]), 'incidence.csv');
  expect(law.rows.map(({ sex, age, q }) => [sex, age, q[4]])).toEqual([
    ['male', 70, 0.006],
    ['female', 70, 0.008],
  ]);
});
