import { describe, expect, test } from 'vitest';
import { delimited, workbook } from '../testing/files';
import { read, rowsFrom } from '../testing/read';

describe('aggregates', () => {
  test.each([
    'age,deaths,exposure\n60,10,1234.5\n61,9,987\n',
    'Âge;Nombre de décès;Exposition (années)\n60;10;1 234,5\n61;9;987\n',
    'x\tDx\tEx\tqx\n60 ans\t10\t1\u00a0234,50\t0,008\n61 ans\t9\t987\t0,009\n',
    'Attained age,Expected deaths,Actual deaths,Exposure\n60,8.1,10,"1,234.5"\n61,7.7,9,987\nTotal,15.8,19,"2,221.5"\n',
    "age;deces;expo\n(ans);(nombre);(années)\n60;10;1'234.5\n61;9;987\n;19;2'221.5\n",
    'age deaths exposure\n60 10 1234.5\n61 9 987\n',
    '60;1234,5;10\n61;987;9\n',
    'age,sex,deaths,exposure\n60,Total,10,1234.5\n61,Total,9,987\n',
  ])('%j', async (file) => {
    expect(await rowsFrom(file)).toEqual(['60 10 1234.5', '61 9 987']);
  });

  test('1,234 follows the rest of its column, however late, and is otherwise assumed or asked', async () => {
    const file = (delimiter: string, last: string) =>
      delimited(
        [['age', 'deaths', 'exposure'], ...Array(2000).fill([60, 1, '"1,234"']), [61, 1, last]],
        delimiter,
      );
    const first = async (...given: Parameters<typeof file>) =>
      (await read(file(...given))).dataset.centralExposure[0];
    expect([
      await first('\t', '10.5'),
      await first(',', '"10,5"'),
      await first(';', '10'),
      await first(',', '10'),
    ]).toEqual([1234, 1.234, 1.234, 1234]);
    expect((await read(file(';', '10'))).assumed).toEqual(['comma-is-decimal']);
    expect((await read(file('\t', '10'))).obstacles).toEqual(['decimal-mark']);
  });

  test('unquoted decimal commas in a comma file are refused', async () => {
    expect((await read('age,deaths,exposure\n60,10,1234,5\n61,9,987,25\n')).obstacles).toEqual([
      'lines-shifted',
    ]);
  });

  test.each([
    ['60-64', '65-69', '70+'],
    ['60-65', '65-70', '70 et plus'],
    ['[60;65[', '[65;70[', '>=70'],
  ])('bands %s, %s, %s', async (...bands) => {
    const { dataset } = await read(
      delimited([['age', 'deaths', 'exposure'], ...bands.map((band) => [band, 1, 10])]),
    );
    expect([[...dataset.position], [...dataset.width]]).toEqual([
      [60, 65, 70],
      [5, 5, Infinity],
    ]);
  });

  test('both exposures, and durations', async () => {
    const { dataset } = await read(
      'policy_year,lapses,initial_exposure,central_exposure\n1,2,11,10\n2,2,9,8\n',
    );
    expect([
      dataset.scale,
      [...dataset.position],
      [...dataset.initialExposure],
      [...dataset.centralExposure],
    ]).toEqual(['duration', [0, 1], [11, 9], [10, 8]]);
  });

  const bySex = ['60 1 10 male', '60 2 20 female'];
  test.each([
    'age,sex,deaths,exposure\n60,M,1,10\n60,F,2,20\n60,Ensemble,3,30\n',
    'age,deaths_m,exposure_m,deaths_f,exposure_f,deaths_total,exposure_total\n60,1,10,2,20,3,30\n',
    ';Hommes;;Femmes;\nÂge;Décès;Exposition;Décès;Exposition\n60;1;10;2;20\n',
    'Hommes\nÂge;Décès;Exposition\n60;1;10\n\nFemmes\nÂge;Décès;Exposition\n60;2;20\n',
    'Hommes;;;;Femmes;;\nÂge;Décès;Exposition;;Âge;Décès;Exposition\n60;1;10;;60;2;20\n',
  ])('each sex counts once in %j', async (file) => {
    expect(await rowsFrom(file)).toEqual(bySex);
  });
});

describe('pairs of deaths and exposure', () => {
  const deaths = [
    ['Age', 2019, 2020],
    [60, 1, 2],
    [61, '', 4],
    ['Total', 1, 6],
  ];
  const exposure = [
    ['', 2019, 2020],
    [60, 100, 200],
    [61, 300, 400],
  ];
  const cells = ['60 2019 1 100', '60 2020 2 200', '61 2019 0 300', '61 2020 4 400'];

  test.each(
    Object.entries({
      'named files': [
        { name: 'expositions.csv', content: delimited(exposure) },
        { name: 'décès.csv', content: delimited(deaths) },
      ],
      'unnamed files': [delimited(exposure), delimited(deaths)],
      sheets: workbook({ Expo: exposure, Notes: [['none']], Deaths: deaths }),
      'one under the other': delimited([['Deaths'], ...deaths, [], ['Exposure'], ...exposure]),
      'side by side': delimited([
        ['Deaths', '', '', '', 'Exposure'],
        ...exposure.map((row, index) => [...deaths[index], '', ...row.with(0, row[0] || 'Age')]),
      ]),
      'a column of values': [
        { name: 'deaths.csv', content: 'year,age,value\n2020,61,4\n2019,60,1\n2020,60,2\n' },
        delimited(exposure),
      ],
      'years down': ['Year,60,61,62\n2019,1,0,9\n2020,2,4,9\n', delimited(exposure)],
      'a list of deaths without its noughts': [
        'year,age,deaths\n2020,61,4\n2019,60,1\n2020,60,2\n2021,60,7\n',
        delimited(exposure),
      ],
    }),
  )('%s', async (_, files) => {
    expect(await rowsFrom(files)).toEqual(cells);
  });

  const hmd = (title: string, ...rows: string[]) =>
    `France, ${title}, \tLast modified: 14 Jul 2025;  Methods Protocol: v6 (2017)\n\n  Year   Age   Female   Male   Total\n${rows.map((row) => `  2020   ${row}\n`).join('')}`;
  const pair = [
    hmd('Deaths (period 1x1)', '109   1.50   2.00   3.50', '110+   1.00   .   1.00'),
    hmd('Exposure to risk (period 1x1)', '109   10.00   20.00   30.01', '110+   5.00   0.00   5.00'),
  ];

  test('Human Mortality Database: Total is not counted on top of the sexes', async () => {
    expect(await rowsFrom(pair)).toEqual([
      '109 2020 2 20 male',
      '110 2020 NaN 0 male',
      '109 2020 1.5 10 female',
      '110 2020 1 5 female',
    ]);
    expect(await rowsFrom(pair.map((content) => ({ content, sexColumn: 'total' })))).toEqual([
      '109 2020 3.5 30.01',
      '110 2020 1 5',
    ]);
  });

  test('deaths without a cell of exposure are kept for the audit', async () => {
    const files = [
      'year,age,deaths\n2019,60,1\n2020,61,2\n2019,61,3\n',
      'year,age,exposure\n2019,60,10\n2020,61,20\n',
    ];
    expect(await rowsFrom(files)).toEqual(['60 2019 1 10', '61 2020 2 20', '61 2019 3 0']);
  });

  test.each([
    ['exposure-missing', pair[0]],
    ['figures-unnamed', delimited(exposure)],
    ['file-is-table', hmd('Death rates (period 1x1)', '60   0.01   0.02   0.015')],
    ['file-by-cohort', hmd('Exposure to risk (cohort 1x1)', '60   1.00   2.00   3.00')],
    ['file-is-population', hmd('Population size (1-year)', '60   1.00   2.00   3.00')],
    [
      'pair-swapped',
      [
        { content: delimited(exposure), holds: 'deaths' },
        { content: delimited(deaths), holds: 'exposure' },
      ],
    ],
    ['pair-differs', ['age,deaths\n60-64,1\n65-69,2\n', 'age,exposure\n60,10\n65,20\n']],
    [
      'limit-years',
      delimited([
        ['age', ...Array.from({ length: 301 }, (_, year) => 1700 + year)],
        [60, ...Array(301).fill(5)],
      ]),
    ],
  ])('%s', async (code, files) => {
    expect((await read(files)).obstacles).toEqual([code]);
  });
});

test('of several tables, the user chooses', async () => {
  const table = (deaths: number) => [
    ['age', 'deaths', 'exposure'],
    [60, deaths, 10],
  ];
  const content = workbook({ First: table(1), Second: [[], ...table(2).map((row) => ['', ...row])] });
  expect((await read(content)).notices).toEqual([
    { code: 'block-choice', parameters: { name: 'file1', blocks: 'First!A1, Second!B2' } },
  ]);
  expect(await rowsFrom({ content, blocks: ['second'] })).toEqual(['60 2 10']);
  expect(await rowsFrom({ content, blocks: ['First!A1', 'Second!B2'] })).toEqual(['60 1 10', '60 2 10']);
  expect((await read({ content, blocks: ['Third'] })).obstacles).toEqual(['sheet-unknown']);
});

test.each([
  ['not-mortality-data', 'product,price,quantity\napple,1.5,3\npear,2,4\n'],
  ['not-mortality-data', 'Dear all,\nthe figures will follow.\nRegards\n'],
  ['not-mortality-data', 'id,name,age,city\n1,Ann,34,Lyon\n2,Bob,51,Nice\n'],
  ['not-mortality-data', '{"rows": [1, 2, 3]}\n{"rows": [4, 5, 6]}\n'],
  ['file-no-rows', 'age,deaths,exposure\n'],
  ['file-is-table', 'age;qx\n60;0,01\n61;0,011\n'],
  ['file-is-table', 'age,lx,dx,ex\n60,90000,900,22.1\n61,89100,950,21.3\n'],
  ['file-is-curve', 'maturity,spot\n1,0.02\n2,0.021\n'],
])('%s: %j', async (code, file) => {
  expect((await read(file)).obstacles).toEqual([code]);
});
