import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attemptAsync } from '../../engine/notice';
import { sequence } from '../../engine/numerics/vectors';
import { rateAt } from '../../engine/tables/rates';
import { statutoryTable } from '../../engine/tables/statutory';
import { statutorySurvivors } from '../../engine/tables/statutory-survivors';
import { lifeTableSchema } from '../../study/tables/section';
import type { Answers } from './draft';
import { readTable, type Selection } from './read';
import { tableXtbml } from './write-xtbml';

const [men, women] = ['TH00-02', 'TF00-02'].map((id) => statutoryTable(id).q);
const survivors = statutorySurvivors['TH00-02'];
const lines = (row: (age: number) => string, first = 20, last = 100) =>
  sequence(first, last).map(row).join('\n');
const french = (value: number) => String(value).replace('.', ',');

async function read(text: string, selection?: Selection, answers?: Answers) {
  const { table, assumptions } = await readTable(new Blob([text]), 'file.csv', selection, answers);
  const q = (age: number, life = {}) => (table.kind === 'improvement' ? NaN : rateAt(table, age, life));
  return { table, q, codes: assumptions.map(({ code }) => code.replace('table-', '')) };
}

describe('the men’s rate at 65 is found in', () => {
  test.each<[string, string, string[], Selection?]>([
    ['q per 1', `age,qx\n${lines((x) => `${x},${men[x]}`)}`, []],
    ['q stated in ‰', `Âge;qx (‰)\n${lines((x) => `${x};${french(1000 * men[x])}`)}`, []],
    ['q stated in %', `Age\tq (%)\n${lines((x) => `${x}\t${100 * men[x]}`)}`, []],
    ['q with % in each cell', `Age;q (%)\n${lines((x) => `${x};${french(100 * men[x])} %`)}`, []],
    ['1000 q', `x,1000qx\n${lines((x) => `${x},${1000 * men[x]}`)}`, []],
    ['q per 100,000', `age,"Rate per 100,000"\n${lines((x) => `${x},${1e5 * men[x]}`)}`, []],
    ['deaths per 1,000', `age,Deaths per 1000\n${lines((x) => `${x},${1000 * men[x]}`)}`, []],
    ['an R header', `"","age","qx_per_mille"\n${lines((x) => `"${x - 19}",${x},${1000 * men[x]}`)}`, []],
    ['a unit under the header', `age;qx\n;en ‰\n${lines((x) => `${x};${1000 * men[x]}`)}`, []],
    [
      'a unit in the title',
      `Quotients pour 10 000\n\nage;TH\n${lines((x) => `${x};${1e4 * men[x]}`)}\nSource : Insee`,
      [],
    ],
    ['‰ unstated', `age,qx\n${lines((x) => `${x},${1000 * men[x]}`)}`, ['assumed-unit']],
    ['% unstated', `age,qx\n${lines((x) => `${x},${100 * men[x]}`)}`, ['assumed-unit']],
    ['per 100,000 unstated', `age,qx\n${lines((x) => `${x},${1e5 * men[x]}`, 0, 110)}`, ['assumed-unit']],
    ['no header', lines((x) => `${x} ${men[x]}`), ['assumed-rates']],
    [
      'survivors under a name',
      `age;TH 00-02\n${lines((x) => `${x};${survivors[x]}`, 0, 110)}`,
      ['assumed-survivors', 'assumed-closed'],
    ],
    [
      'survivors per 1',
      `age,lx\n${lines((x) => `${x},${survivors[x] / 1e5}`, 0, 80)}`,
      ['last-survivors-unused'],
    ],
    [
      'survivors with English thousands',
      `age\tlx\n${lines((x) => `${x}\t${(survivors[x] ?? 0).toLocaleString('en')}`, 0, 111)}`,
      [],
    ],
    [
      'survivors with French thousands',
      `age;lx\n${lines((x) => `${x};${(survivors[x] ?? 0).toLocaleString('fr')}`, 0, 111)}`,
      [],
    ],
    [
      'survivors with points between thousands',
      `age;lx\n${lines((x) => `${x};${(survivors[x] ?? 0).toLocaleString('de')}`, 0, 111)}`,
      [],
    ],
    ['p', `age,px\n${lines((x) => `${x},${1 - men[x]}`)}`, []],
    ['central rates', `age,mx\n${lines((x) => `${x},${-Math.log(1 - men[x])}`)}`, ['from-central-rates']],
    ['ages in reverse', `age,q\n${lines((x) => `${120 - x},${men[120 - x]}`)}`, []],
    ['ages last', `q,age\n${lines((x) => `${men[x]},${x}`)}`, []],
    ['ages across', `Age,${sequence(20, 100)}\nqx,${men.slice(20, 101)}`, []],
    [
      'q beside other figures',
      `age,deaths,exposure,qx,ex\n${lines((x) => `${x},3,${x * 9},${men[x]},${100 - x}`)}`,
      [],
    ],
    [
      'a column for each sex',
      `age,qx_f,qx_m\n${lines((x) => `${x},${women[x]},${men[x]}`)}`,
      [],
      { sex: 'male' },
    ],
    [
      'a row for each sex',
      `sexe;age;qx\n${lines((x) => `F;${x};${women[x]}\nH;${x};${men[x]}`)}`,
      [],
      { sex: 'male' },
    ],
    [
      'sexes coded 1 and 2',
      `sexe;age;qx\n${lines((x) => `2;${x};${women[x]}\n1;${x};${men[x]}`)}`,
      [],
      { sex: 'male' },
    ],
    [
      'stacked tables',
      `Femmes\nage;qx\n${lines((x) => `${x};${women[x]}`)}\n\nHommes\n${lines((x) => `${x};${men[x]}`)}`,
      [],
      { sex: 'male' },
    ],
    [
      'blocks side by side',
      `Femmes;;;Hommes;\nage;qx;;age;qx\n${lines((x) => `${x};${women[x]};;${x};${men[x]}`)}`,
      [],
      { sex: 'male' },
    ],
    [
      'the second block',
      `age;qx;;age;qx\n${lines((x) => `${x};${women[x]};;${x};${men[x]}`)}`,
      [],
      { block: 2 },
    ],
  ])('%s', async (_, text, codes, selection) => {
    const found = await read(text, selection);
    expect([found.q(65), found.codes]).toEqual([expect.closeTo(1 - 78552 / 79926, 12), codes]);
  });
});

test('generations are read from columns or from rows, and calendar years along their diagonals', async () => {
  const body = '60,0.011,0.010\n61,0.013,0.012';
  const wide = await read(`age,qx1950,qx1951\n${body}`);
  expect([wide.q(61, { birthYear: 1950 }), wide.codes]).toEqual([0.013, ['assumed-generations']]);
  const long = await read('generation,age,q\n1950,60,0.011\n1951,60,0.010\n1950,61,0.013\n1951,61,0.012');
  expect([long.table, long.codes]).toEqual([wide.table, []]);
  const projected = await read(`age,2049,2050\n${body}`, {}, { axis: 'year' });
  expect([60, 61].map((age) => projected.q(age, { birthYear: 1989 }))).toEqual([0.011, 0.012]);
});

test('select rates are read by age at entry or by attained age', async () => {
  const byEntry = await read(
    'Issue age,1,2,Ultimate,Attained age\n60,0.005,0.008,0.012,62\n61,0.006,0.009,0.013,63',
  );
  expect([byEntry.q(61, { duration: 1 }), byEntry.q(62), byEntry.codes]).toEqual([0.008, 0.012, []]);
  const attained = await read(
    'Attained age,Duration 0,Duration 1,Durations 2+\n60,0.005,0.007,0.01\n61,0.006,0.008,0.011',
  );
  expect([attained.q(61, { duration: 1 }), attained.q(61)]).toEqual([0.008, 0.011]);
});

test('an improvement scale is known by its header, and may be negative', async () => {
  const { table } = await read('Age;Taux d’amélioration (%)\n60;1,5\n61;-0,5');
  expect(table).toMatchObject({
    kind: 'improvement',
    firstAge: 60,
    firstYear: null,
    rates: [[0.015, -0.005]],
  });
});

const xml = tableXtbml(statutoryTable('TH00-02'));
const sound = `age,qx\n${lines((x) => `${x},${men[x]}`)}`;

test.each([
  ['unit-unclear', `age,qx\n${lines((x) => `${x},${100 * men[x]}`, 20, 50)}`],
  ['unit-unclear', `age,qx\n${lines((x) => `${x},${250 * men[x]}`, 20, 70)}`],
  ['unit-unclear', `age,qx\n${lines((x) => `${x},${120 * men[x]}`, 20, 70)}`],
  ['unit-unclear', `age,qx\n${lines((x) => `${x},${150 * men[x]}`, 20, 100)}`],
  ['unit-unclear', sound.replace('qx', 'qx (%)')],
  ['rate-invalid', sound.replace(`\n50,${men[50]}`, '\n50,1.5')],
  ['rate-invalid', sound.replace('\n50,', '\n50,-')],
  ['certain-death', sound.replace(`\n50,${men[50]}`, '\n50,1')],
  ['cell-unreadable', sound.replace('\n50,0', '\n50,O')],
  ['age-missing', sound.replace('\n50,', '\n5O,')],
  ['age-missing', sound.replace(`\n50,${men[50]}`, '\n50,')],
  ['age-missing', 'age,qx\n0,0.004\n5,0.001\n10,0.001'],
  ['age-repeated', sound.replace('\n50,', '\n49,')],
  ['age-limit', `${sound}\n131,0.9`],
  ['survivors-rise', `age,lx\n${lines((x) => `${x},${x === 23 ? 94171 : survivors[x]}`)}`],
  ['quantity-unclear', `age,value\n${lines((x) => `${x},${101.5 - x}`)}`],
  ['axis-unclear', 'age,2019,2020\n60,0.011,0.010\n61,0.013,0.012'],
  ['year-limit', 'age,1700,2000\n60,0.011,0.010\n61,0.013,0.012'],
  ['select-unsupported', 'age,1,2,3\n60,0.005,0.008,0.012\n61,0.006,0.009,0.013'],
  ['several', `age,q smoker,q other\n${lines((x) => `${x},${women[x]},${men[x]}`)}`],
  ['not-found', `age,deaths,exposure\n${lines((x) => `${x},${x},1000`)}`],
  ['not-found', `maturity,rate\n${lines((x) => `${x},0.0${x}`, 1, 50)}`],
  ['not-found', '<?xml version="1.0"?><other/>'],
  ['xml-damaged', xml.slice(0, xml.indexOf('<Y t="90"'))],
  ['xml-too-deep', `<XTbML>${'<Axis>'.repeat(65)}`],
])('refuses with table-%s (case %#)', async (code, text) => {
  await expect(read(text)).rejects.toThrow(`table-${code}`);
});

test.each([
  ['light rates in per cent', `age,qx\n${lines((x) => `${x},${12 * men[x]}`, 20, 60)}`],
  ['a handful of heavy rates', 'age,q\n60,0.2\n61,0.3\n62,0.5'],
])('%s, all under 1, are taken per 1 with a warning', async (_, text) => {
  const { assumptions } = await readTable(new Blob([text]), 'light.csv');
  expect(assumptions).toEqual([{ code: 'table-may-be-percent' }]);
});

test('an answer settles a doubtful unit', async () => {
  const { q } = await read(`age,qx\n${lines((x) => `${x},${100 * men[x]}`, 20, 50)}`, {}, { unit: 100 });
  expect(q(40)).toBeCloseTo(1 - 96141 / 96369, 14);
});

test('a mutated file gives a valid table or a refusal', async () => {
  const seeds = [
    `Table\nage;lx;qx\n${lines((x) => `${x};${survivors[x]};${french(men[x])}`, 98, 110)}`,
    `age,1950,1951,1952\n${lines((x) => `${x},${survivors[x]},${survivors[x]},-`, 0, 6)}`,
    'Issue age,1,2,Ultimate\n60,0.005,0.008,0.012\n61,0.006,0.009,0.013',
    'year,sex,age,mx\n2000,M,60,0.01\n2000,M,61+,0.02\n2001,M,60,0.01\n2001,M,61+,.',
    'Table Name:,T\nTable # ,1\nScaling Factor:,0\n->AxisName:,Age,Duration\nRow\\Column,1,2\n0,0.1,0.2\nTable # ,2\n->AxisName:,Age\nRow\\Column,1\n2,0.3\n3,1',
    tableXtbml({
      kind: 'generational',
      name: '',
      basis: 'exact',
      firstAge: 60,
      firstGeneration: 1950,
      q: [
        [null, 0.5],
        [0.1, 1],
      ],
    }),
  ];
  const insertion = fc.constantFrom(
    '',
    '\n',
    ',',
    ';',
    '-',
    '0',
    '999999999999',
    '1e999',
    'x',
    '"',
    '<',
    '%',
    '__proto__',
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), insertion), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...seeds), edits, async (seed, changes) => {
      const text = changes.reduce(
        (so, [at, cut, put]) => so.slice(0, at % so.length) + put + so.slice((at % so.length) + cut),
        seed,
      );
      const outcome = await attemptAsync(() => read(text));
      if (outcome.ok && outcome.value.table.kind !== 'improvement')
        expect(lifeTableSchema.safeParse(outcome.value.table).error).toBeUndefined();
    }),
    { seed: 1, numRuns: 600 },
  );
}, 60_000);
