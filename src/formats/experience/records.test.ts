import { describe, expect, test } from 'vitest';
import { delimited, serialOf, windows1252, workbook } from '../testing/files';
import { read, rowsFrom } from '../testing/read';

const headers = ['id', 'birth_date', 'entry_date', 'exit_date', 'status', 'sex'];
const lives = [
  ['007', '1968-07-16', '2010-01-02', '2020-11-13', 'Décédé', 'M'],
  ['7', '1932-02-29', '2011-03-04', '', 'En cours', 'F'],
  ['A8', '1975-12-01', '2012-08-06', '2019-02-28', 'Rachat', 'F'],
];
const expected = [
  '007 1968-07-16 2010-01-02 2020-11-13 death male',
  '7 1932-02-29 2011-03-04 - in-force female',
  'A8 1975-12-01 2012-08-06 2019-02-28 surrender female',
];
const clean = delimited([headers, ...lives]);
const semicolons = clean.replaceAll(',', ';');
const dated = (write: (year: string, month: string, day: string, iso: string) => unknown) =>
  semicolons.replace(/(\d{4})-(\d\d)-(\d\d)/g, (iso, year, month, day) =>
    String(write(year, month, day, iso)),
  );
const named = (locale: string, month: 'long' | 'short') =>
  dated((...parts) =>
    new Date(parts[3]).toLocaleDateString(locale, {
      day: 'numeric',
      month,
      year: 'numeric',
      timeZone: 'UTC',
    }),
  );
const headed = (line: string) => `${line}\n${delimited(lives, ';')}`;
const serials = (shift = 0) =>
  lives.map((row) => row.map((cell) => (/^\d{4}-/.test(cell) ? serialOf(cell) - shift : cell)));

describe('as people save them', () => {
  test.each(
    Object.entries({
      clean,
      'UTF-8 with a mark': `\ufeff${clean}`,
      'UTF-16': Buffer.from(`\ufeff${clean.replaceAll(',', '\t')}`, 'utf16le'),
      'Windows-1252': windows1252(semicolons),
      'decomposed accents': clean.normalize('NFD'),
      'UTF-8 read as Latin-1 and saved again': Buffer.from(clean).toString('latin1'),
      'sep=;': `sep=;\r\n${semicolons}`,
      'pasted cells': delimited([headers, ...lives], '\t', '\r\n'),
      'quoted cells': clean.replace(/[^,\n]+/g, '"$&"'),
      'padded cells': clean.replaceAll(',', ' , '),
      'trailing delimiters': clean.replaceAll('\n', ',,\n'),
      'an empty first column': semicolons.replace(/^(?=.)/gm, ';'),
      'title rows': `Portefeuille emprunteurs, extraction;;;;;\nDate d’effet;01/01/2020;Date de fin;31/12/2020;;\n;;;;;\n${semicolons}`,
      'empty rows': semicolons.replaceAll('\n', '\n;;;;;\n\n'),
      'a totals row': `${semicolons}Total;;;;1;3\n`,
      footnotes: `${clean}\nSource : gestion, extraction du 31/12/2020\n(1) hors sinistres tardifs\n3 rows selected.\n`,
      'a repeated header': delimited([headers, lives[0], headers, ...lives.slice(1)]),
      'R’s row names': delimited([headers, ...lives.map((row, index) => [index + 1, ...row])], '\t'),
      'd/m/y': dated((y, m, d) => `${d}/${m}/${y}`),
      'm/d/y': dated((y, m, d) => `${+m}/${+d}/${y}`),
      'two-digit years': dated((y, m, d) => `${d}-${m}-${y.slice(2)}`),
      'yy/mm/dd': dated((y, m, d) => `${y.slice(2)}/${m}/${d}`),
      yyyymmdd: dated((y, m, d) => y + m + d),
      '01JAN2020': named('en-GB', 'short')
        .replace(/(\d+) (\w{3})\w? (\d{4})/g, '$1$2$3')
        .toUpperCase(),
      'French months': named('fr', 'long'),
      'short French months': named('fr', 'short'),
      'English months': named('en-US', 'long'),
      'a time': dated((y, m, d) => `${d}/${m}/${y} 23:59:59`),
      serials: delimited([headers, ...serials()]),
      'serials among text': dated((y, m, d, iso) => (+d > 12 ? `${d}/${m}/${y}` : serialOf(iso))),
      '31/12/9999': semicolons.replace(';;', ';31/12/9999;'),
      'H and F': clean.replace(',M', ',H'),
      '1 and 2': clean.replace(',M', ',1').replaceAll(',F', ',2'),
      'sex in words': clean.replace(',M', ',HOMME').replaceAll(',F', ',féminin'),
      'French headers': headed('N° d’assuré;Né(e) le;DATE D’ENTRÉE;Date de sortie;Motif de sortie;Sexe'),
      'database headers': headed('ID_ASSURE;DT_NAISS;DTEFFET;DATEDESORTIE;CD_STATUT;CD_SEXE'),
      'English headers': headed(
        'Policy No.;D.O.B.;Issue Date;Termination date (dd/mm/yyyy);Policy status;Gender',
      ),
      'headers that say nothing': headed('id;v1;v2;v3;v4;v5'),
      'a workbook': workbook({ Notes: [['Read me']], Data: [['Title'], [], headers, ...serials()] }),
      'a 1904 workbook': workbook({ Data: [headers, ...serials(1462)] }, { date1904: true }),
      'an old workbook': workbook({ Data: [headers, ...serials()] }, { bookType: 'biff8' }),
    }),
  )('%s', async (_, file) => {
    expect(await rowsFrom(file)).toEqual(expected);
  });

  test('with no headers, the cells give the roles', async () => {
    expect(await rowsFrom({ content: delimited(lives), columns: { id: 'A' } })).toEqual(expected);
  });
});

test('ids 007 and 7 are two lives', async () => {
  expect((await read(clean)).dataset.ids.distinct).toBe(3);
});

test('equal ids share a code, in order or not', async () => {
  const inOrder = Array.from({ length: 6000 }, (_, row) => String(row >> 1));
  const ids = [...inOrder, ...inOrder.map((_, row) => `é${(row * 7919) % 4001}`), ...inOrder];
  const { dataset } = await read(
    delimited([['id', 'entry_age', 'exit_age', 'status'], ...ids.map((id) => [id, 60, 61, 0])]),
  );
  expect([Array.from(dataset.ids.codes, dataset.ids.label), dataset.ids.distinct]).toEqual([ids, 7001]);
});

test('serials in a text file are an assumption that can be changed', async () => {
  const content = delimited([headers, ...serials(1462)]);
  expect((await read(content)).assumed).toEqual(['serials-from-1900']);
  expect(await rowsFrom({ content, epoch: 1904 })).toEqual(expected);
});

describe('the order of day and month', () => {
  const file = (...exits: string[]) =>
    delimited([
      ['birth', 'entry', 'exit', 'status'],
      ...exits.map((exit) => ['01/02/1950', '03/04/2010', exit, 1]),
    ]);

  test('is asked when no date shows it', async () => {
    expect((await read(file('05/06/2015'))).obstacles).toEqual(['date-order']);
    expect(await rowsFrom({ content: file('05/06/2015'), dateOrder: 'mdy' })).toEqual([
      '1950-01-02 2010-03-04 2015-05-06 death',
    ]);
  });

  test('is settled by one date, however late', async () => {
    const rows = await rowsFrom(file(...Array(5000).fill('05/06/2015'), '05/13/2015'));
    expect(rows[0]).toBe('1950-01-02 2010-03-04 2015-05-06 death');
  });

  test('is doubted where only the first twelve days became serials', async () => {
    const rows = Array.from({ length: 60 }, (_, row) => [
      60,
      row % 2 ? '25/03/2010' : serialOf('2010-03-04'),
      '',
      0,
    ]);
    expect((await read(delimited([['issue_age', 'entry', 'exit', 'status'], ...rows]))).assumed).toContain(
      'serials-maybe-swapped',
    );
  });

  test('is asked when dates disagree, but not for one slip among many', async () => {
    expect((await read(file('13/05/2015', '05/13/2015'))).obstacles).toEqual(['date-order-mixed']);
    const { dataset } = await read(file(...Array(50).fill('13/05/2015'), '05/13/2015'));
    expect(dataset.unreadable).toEqual([{ row: 50, field: 'exit', text: '05/13/2015' }]);
  });
});

test('a faulty record stays, with its line and its text, for the audit', async () => {
  const { dataset } = await read(`Title\n\n${clean}9,unknown,2010-02-30,,Actif,M\n10,,,,,\n`);
  expect([...dataset.lines]).toEqual([4, 5, 6, 7, 8]);
  expect(dataset.unreadable).toEqual([
    { row: 3, field: 'birth', text: 'unknown' },
    { row: 3, field: 'entry', text: '2010-02-30' },
  ]);
});

test('an employer named Total is not a totals row', async () => {
  const { dataset } = await read(
    'employeur;age_entree;age_sortie;deces\nTotal;60;61;1\nAxa;70;71;0\nAxa;70;72;0\nTotal;200;204;1\n',
  );
  expect([dataset.count, dataset.segments[0].values.levels]).toEqual([3, ['Total', 'Axa']]);
});

test('beside a date of death, a lapse or a maturity is the exit, and other dates are reported', async () => {
  const file = (header: string) => `birth,entry,death,${header}\n1950-01-01,2010-01-01,,2012-01-01\n`;
  for (const header of ['lapse_date', 'Date d’échéance'])
    expect(await rowsFrom(file(header))).toEqual(['1950-01-01 2010-01-01 2012-01-01 in-force']);
  expect((await read(file('updated'))).assumed).toEqual(['dates-unused']);
});

test('years of birth are not serials', async () => {
  const content = 'naissance;entree;sortie;deces\n1950;2010-01-01;2011-01-01;1\n';
  expect(await rowsFrom(content)).toEqual(['1950-07-01 2010-01-01 2011-01-01 death']);
  expect((await read({ content, columns: { birth: 'naissance' } })).obstacles).toEqual(['column-not-dates']);
});

test('sexes coded 0 and 1 are unknown until the user says', async () => {
  const content = 'entry_age,exit_age,status,sex\n60,61,1,0\n60,61,0,1\n';
  expect((await read(content)).assumed).toEqual(['sexes-unknown']);
  expect(await rowsFrom({ content, sexes: [{ value: '1', sex: 'female' }] })).toEqual([
    '60 61 death unknown',
    '60 61 in-force female',
  ]);
});

test('a time to death overrides the time observed, and months become years', async () => {
  expect(await rowsFrom('entry age;time observed (months);time to death\n60,125;60;0\n70;60;1,5\n')).toEqual([
    '60.125 65.125 in-force',
    '70 71.5 death',
  ]);
});

test('two columns that fit one role are a question, and one answer settles their fellows', async () => {
  const content = 'EntryAgeM,ExitAgeM,IsDeadM,EntryAgeF,ExitAgeF,IsDeadF\n60,61,1,50,55,0\n';
  expect((await read(content)).obstacles).toContain('column-tie');
  expect(await rowsFrom({ content, columns: { entryAge: 'entryagef' } })).toEqual(['50 55 in-force']);
});

test('names and dates are not segments', async () => {
  const rows = Array.from({ length: 30 }, (_, index) => [
    60,
    61,
    0,
    `Name ${index}`,
    '2020-01-01',
    index % 2 ? '=1+1' : '<b>',
  ]);
  const { dataset } = await read(
    delimited([['entry_age', 'exit_age', 'status', 'name', 'updated', '__proto__'], ...rows]),
  );
  expect(dataset.segments.map(({ name, values }) => [name, values.levels])).toEqual([
    ['__proto__', ['<b>', '=1+1']],
  ]);
});

describe('several files', () => {
  test('are stacked, whatever their columns’ order and conventions', async () => {
    const second =
      'Sexe;Statut;Sortie;Entrée;Naissance;Matricule\nF;Rachat;28/02/2019;06/08/2012;01/12/1975;A8\n';
    expect(await rowsFrom([delimited([headers, lives[0], lives[1]]), second])).toEqual(expected);
  });

  test('yearly extracts agree on each contract’s last state, in either order', async () => {
    const earlier = delimited([headers, ['007', '1968-07-16', '2010-01-02', '', 'En cours', 'M']]);
    expect(await rowsFrom([earlier, clean])).toEqual([expected[0], ...expected]);
    expect(await rowsFrom([clean, earlier])).toEqual([...expected, expected[0]]);
  });

  test('deaths in a file of their own are joined by id', async () => {
    const living = 'id,birth,entry,exit\n007,1950-01-01,2010-01-01,\n7,1950-01-01,2010-01-01,2012-01-01\n';
    const dead = 'id;date de décès\n007;25/12/2015\n7;25/12/2015\n99;25/12/2015\n';
    expect(await rowsFrom([dead, living])).toEqual([
      '007 1950-01-01 2010-01-01 2015-12-25 death',
      '7 1950-01-01 2010-01-01 2012-01-01 in-force',
    ]);
    expect((await read([living, dead])).assumed).toEqual([
      'deaths-joined',
      'deaths-after-exit',
      'deaths-unmatched',
    ]);
    expect([(await read(living)).obstacles, (await read(dead)).obstacles]).toEqual([
      ['status-missing'],
      ['lives-missing'],
    ]);
  });

  test('of different layouts are refused', async () => {
    expect((await read([clean, 'age,deaths,exposure\n60,1,10\n'])).obstacles).toEqual(['files-differ']);
  });
});
