import { describe, expect, test } from 'vitest';
import { delimited } from '../testing/files';
import { read, rowsFrom } from '../testing/read';

describe('statuses', () => {
  const file = (statuses: string[], header = 'status') =>
    delimited([['entry_age', 'exit_age', header], ...statuses.map((status) => [60, 61, status])], ';');
  const causesOf = async (...given: Parameters<typeof file>) =>
    (await read(file(...given))).dataset.status.causes;

  test.each([
    [
      'death',
      'Décès|DECEDEE|dcd|Mort|Deceased|died|Sortie par décès|Résilié pour décès|Décès en cours de contrat|Décédé(e)s|1|TRUE|VRAI',
    ],
    [
      'in-force',
      'En cours|en vigueur|Active|Actifs|Survivantes|Actif|Vivant|In force|INFORCE|alive|non décédé|0|false|',
    ],
    ['lapse', 'Lapsed|Chute'],
    ['surrender', 'Racheté|Rachat total|Surrendered|Remboursement anticipé'],
    ['cancellation', 'Résilié|Résiliation|Annulé|Cancelled|canceled'],
    ['maturity', 'Échu|Échéances|Maturities|Expirés|Terme|Matured|Expired|Fin de contrat'],
    ['other', 'Autre|Sortie sans décès|Other than death|other|Censored'],
    [null, 'Sinistre|Décès du conjoint|Rachat partiel|other death|death or lapse|ZZ'],
  ])('%s', async (cause, words) => {
    expect(new Set(await causesOf(words.split('|')))).toEqual(new Set([cause]));
  });

  test('one never seen before is listed with its count, for the user to class', async () => {
    const content = file(['Décès', 'ZZ', 'ZZ', '__proto__']);
    expect((await read(content)).notices).toEqual([
      { code: 'statuses-unknown', parameters: { count: 2, values: 'ZZ (2), __proto__ (1)' } },
    ]);
    const classes = [
      { value: 'ZZ', cause: 'lapse' },
      { value: '__proto__', cause: 'death' },
    ];
    expect(await rowsFrom(content, classes)).toEqual([
      '60 61 death',
      '60 61 lapse',
      '60 61 lapse',
      '60 61 death',
    ]);
  });

  test('1 is not taken for a death where it may mean the opposite', async () => {
    expect(await causesOf(['0', '1'], 'censored')).toEqual([null, null]);
    expect(await causesOf(['1', '2'])).toEqual([null, null]);
  });

  test('a legend in the header says what the codes mean', async () => {
    expect(await causesOf(['0', '1'], 'Status (1=alive, 0=dead)')).toEqual(['death', 'in-force']);
    expect(await causesOf(['0', '1'], 'Status (0=censored, 1=death)')).toEqual(['other', 'death']);
    expect(await causesOf(['0', '1'], 'Statut (1 = vivant)')).toEqual([null, 'in-force']);
  });

  test.each([
    ['statut;décès', 'Résilié;1', 'Résilié;0', 'cancellation'],
    ['status;death (Y/N)', 'Terminated;Y', 'Terminated;N', 'other'],
    ['statut;top_dc', 'Cadre;1', 'Non cadre;0', 'in-force'],
    ['statut;motif de sortie', 'Décédé;Résiliation', 'Clos;Rachat', 'surrender'],
    ['statut;motif de sortie', 'Cadre;Décès', 'Non cadre;', 'in-force'],
    ['statut;motif', 'Décédé;Auto', 'Actif;Immobilier', 'in-force'],
  ])('of two columns (%s), that which names deaths decides: %s', async (headers, dead, other, cause) => {
    expect(await rowsFrom(`entry_age;exit_age;${headers}\n60;61;${dead}\n60;62;${other}\n`)).toEqual([
      '60 61 death',
      `60 62 ${cause}`,
    ]);
  });

  test('a flag that contradicts the cause is a question', async () => {
    const content = 'entry_age;exit_age;décès;motif de sortie\n60;61;1;Décès\n60;61;0;Décès\n';
    expect((await read(content)).obstacles).toEqual(['statuses-unknown']);
  });

  test('a plain exit is no death only where deaths are named', async () => {
    expect(await causesOf(['Sorti', 'En cours'])).toEqual([null, 'in-force']);
    expect(await causesOf(['Sorti', 'Décédé'])).toEqual(['other', 'death']);
  });

  test('a cause of exit refines the status, and a cause of death does not', async () => {
    const content =
      'entry_age;exit_age;statut;motif\n60;61;Clos;Décès\n60;61;Décédé;Cancer\n60;61;Clos;Rachat\n60;61;Actif;\n';
    expect(await rowsFrom(content)).toEqual([
      '60 61 death',
      '60 61 death',
      '60 61 surrender',
      '60 61 in-force',
    ]);
  });

  test('a date of death stands for a status', async () => {
    const { dataset } = await read(
      'naissance;entree;date_deces\n1950-01-01;2010-01-01;2015-01-01\n1950-01-01;2010-01-01;\n',
    );
    expect([...dataset.status.codes].map((code) => dataset.status.causes[code])).toEqual([
      'death',
      'in-force',
    ]);
  });
});
