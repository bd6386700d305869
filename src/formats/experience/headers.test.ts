import { describe, expect, test } from 'vitest';
import { read, rowsFrom } from '../testing/read';

describe('records with dates', () => {
  const rows = [
    'A1;1950-06-15;2015-03-20;2018-07-25;1',
    'A2;1948-02-29;2014-01-01;2017-02-28;0',
    'A3;1955-11-30;2016-05-14;;0',
  ];
  const expected = [
    'A1 1950-06-15 2015-03-20 2018-07-25 death',
    'A2 1948-02-29 2014-01-01 2017-02-28 in-force',
    'A3 1955-11-30 2016-05-14 - in-force',
  ];
  const beside = (headers: string, cell: string) =>
    [headers, ...rows.map((row) => `${row};${cell}`)].join('\n');

  test.each([
    'NUM_CTR;DNAISS;DATE_SOUSCR;DT_SORT;INDIC_DC',
    'Identifiant assuré;Né le;DT_ADH;Date de sortie ou de décès;Décès (1/0)',
    'Member No;DOB;EffDt;Date of death or censoring;Event indicator',
    'Contrat;v1;v2;v3;Nb décès',
  ])('%s, beside the date of the extract', async (headers) => {
    expect(await rowsFrom(beside(`${headers};Extraction`, '2020-01-15'))).toEqual(expected);
  });

  test.each(['Capital décès', 'death_benefit', 'Garantie décès'])(
    'the amounts of “%s” are not serials',
    async (header) => {
      expect(await rowsFrom(beside(`id;birth;entry;exit;status;${header}`, '42000'))).toEqual(expected);
    },
  );

  test.each(['00/01/1900', '01/01/1900', '1899-12-30', '31/12/99', 'En cours'])(
    '%s is no exit',
    async (filler) => {
      expect(
        await rowsFrom(`id;birth;entry;exit;status\n${rows.join('\n').replace(';;', `;${filler};`)}`),
      ).toEqual(expected);
    },
  );

  test('the start and end of observation limit each row, unless the user chose the columns', async () => {
    const content = beside(
      'id;birth;entry;exit;status;Début observation;Fin observation',
      '2015-01-01;2017-12-31',
    );
    expect(await rowsFrom(content)).toEqual([
      'A1 1950-06-15 2015-03-20 2017-12-31 death',
      'A2 1948-02-29 2015-01-01 2017-02-28 in-force',
      'A3 1955-11-30 2016-05-14 2017-12-31 in-force',
    ]);
    // The death keeps its own date, so that the audit finds it after the exit.
    expect((await read(content)).dataset.death[0]).toBe(Date.parse('2018-07-25') / 86_400_000);
    expect(await rowsFrom({ content, columns: { entry: 'entry', exit: 'exit' } })).toEqual(expected);
  });

  test('where each cause has its column, the earliest date is the exit', async () => {
    const content = `age_at_entry,entry,death_date,lapse_date,surrender_date,maturity_date
      60,2010-01-01,,2012-01-01,,2030-01-01\n60,2010-01-01,,,2013-01-01,2030-01-01\n60,2010-01-01,,,,2014-01-01`;
    expect(await rowsFrom(content)).toEqual(
      [2012, 2013, 2014].map((year) => `60 2010-01-01 ${year}-01-01 in-force`),
    );
  });

  test('a child with a two-digit year of birth is flagged as a possible centenarian', async () => {
    const { assumed } = await read('birth;entry;exit;status\n16/07/13;15/01/15;15/01/16;1\n');
    expect(assumed).toContain('children-or-centenarians');
    expect((await read('birth;entry;exit;status\n16/07/68;15/01/15;15/01/16;1\n')).assumed).toEqual([
      'two-digit-years',
    ]);
  });
});

test.each([
  ['age_ent;age_sor;dc', '60.25;62;1'],
  ['ageentry;age;death', '60.25;62;1'],
  ['age;exposure;death', '60.25;1.75;1'],
  ['entry_age;exit_age;duration;exposure;death', '60.25;62;1;1.75;1'],
  ['entry_age;time_to_event;status', '60.25;1.75;1'],
])('%s are records with ages', async (headers, row) => {
  expect(await rowsFrom(`${headers}\n${row}\n`)).toEqual(['60.25 62 death']);
});

describe('aggregates', () => {
  test.each(['expo_init', 'init_exposure', 'Expositions initiales', 'Initial ETR', 'EXPOINIT'])(
    '%s is not central',
    async (header) => {
      const { dataset } = await read(`age;deaths;${header}\n60;1;100\n`);
      expect([dataset.centralExposure, dataset.initialExposure[0]]).toEqual([null, 100]);
    },
  );

  test('nor is a matrix whose title says initial', async () => {
    const { dataset } = await read([
      'Décès\nage;2019;2020\n60;1;2\n',
      'Exposition initiale\nage;2019;2020\n60;90;80\n',
    ]);
    expect([dataset.centralExposure, [...dataset.initialExposure]]).toEqual([null, [90, 80]]);
  });

  test('1.200 in a matrix with semicolons is a question, and a blank year is missing', async () => {
    const exposure = 'Exposition\nage;2019;2020\n60;9000;8000\n61;7000;6000\n';
    const deaths = 'Décès\nage;2019;2020\n60;1.200;\n61;;\n';
    expect((await read([deaths, exposure])).obstacles).toEqual(['decimal-mark']);
    expect(await rowsFrom([{ content: deaths, decimalMark: ',' }, exposure])).toEqual([
      '60 2019 1200 9000',
      '60 2020 NaN 8000',
      '61 2019 0 7000',
      '61 2020 NaN 6000',
    ]);
  });

  test('ratios are not counts, and a last band that sums the ages is a total', async () => {
    const content = 'Age;Deaths %;A/E;D;E\n60;0,5;1,1;1;2\n61;0,5;0,9;5;3\n60-61;1;1;6;5\n';
    expect(await rowsFrom(content)).toEqual(['60 1 2', '61 5 3']);
  });
});
