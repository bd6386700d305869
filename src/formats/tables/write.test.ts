import { describe, expect, test } from 'vitest';
import { statutoryTable } from '../../engine/tables/statutory';
import { ageBases, type LifeTable } from '../../engine/tables/table';
import { tableLabels } from '../../figures/tables/labels';
import { languages } from '../../i18n/wording';
import { wordsFor } from '../../i18n/words';
import { writeXlsx } from '../write-xlsx';
import { readTable } from './read';
import { tableCsv, tableSheet } from './write';
import { tableXtbml } from './write-xtbml';

const heading = { name: '=1+1 <img src=x> & co', basis: 'exact', firstAge: 30 } as const;
const tables: [string, LifeTable][] = [
  ['a closed table', { ...statutoryTable('TF00-02', true), name: heading.name }],
  ['high, falling and tiny rates', { ...heading, kind: 'period', q: [0.9, 0.8, 1 / 3, 1.2345e-9] }],
  ['a table that closes early', { ...heading, kind: 'period', q: [0.5, 1, 1] }],
  [
    'generations',
    {
      ...heading,
      kind: 'generational',
      firstGeneration: 2020,
      q: [
        [null, 0.3, 1],
        [0.1 + 0.2, 0.4, null],
      ],
    },
  ],
  ['one generation', { ...heading, kind: 'generational', firstGeneration: 1960, q: [[0.001, 0.002]] }],
  [
    'select rates',
    {
      ...heading,
      kind: 'select',
      firstEntryAge: 29,
      select: [
        [0.01, 0.02],
        [0.015, null],
      ],
      q: [0.03, 0.04, 1],
    },
  ],
];

describe.each(tables)('%s', (_, given) => {
  test.each(ageBases)('imports back exactly, on the basis %s', async (basis) => {
    const table = { ...given, basis };
    expect(await readTable(new Blob([tableXtbml(table)]), 'a.xml')).toMatchObject({ table, assumptions: [] });
    for (const language of languages) {
      const labels = tableLabels(wordsFor(language), table);
      for (const file of [
        tableCsv(table, labels, 'fr'),
        tableCsv(table, labels, 'en'),
        writeXlsx([tableSheet(table, labels)]),
      ])
        expect(await readTable(new Blob([file]), 'a')).toMatchObject({
          table: { ...table, name: 'a' },
          assumptions: [],
        });
    }
  });
});
