import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { closureNamed, closures } from '../../engine/finishing/closures/registry';
import { refuse } from '../../engine/notice';
import { tableRows } from '../../engine/tables/rows';
import type { LifeTable } from '../../engine/tables/table';
import { describeOrigin, describeTable } from '../../figures/tables/describe';
import { tableLabels } from '../../figures/tables/labels';
import { tableSexes } from '../../formats/tables/draft';
import { tableCsv, tableSheet } from '../../formats/tables/write';
import { tableXtbml } from '../../formats/tables/write-xtbml';
import { writeXlsx } from '../../formats/write-xlsx';
import type { Words } from '../../i18n/words';
import { newStudy } from '../../study/document';
import { batchEvaluation } from '../../study/evaluation';
import { loneTableOf } from '../../study/tables/lone-table';
import { misuse, refuseFile, type Call, type Command } from '../command';
import { ownTableFlags, tableChoiceFrom } from '../table-flags';
import { textTable } from '../text-table';

const writers: Record<string, (table: LifeTable, words: Words) => string | Uint8Array> = {
  '.csv': (table, words) => tableCsv(table, tableLabels(words, table), words.language),
  '.xlsx': (table, words) => writeXlsx([tableSheet(table, tableLabels(words, table))]),
  '.xml': tableXtbml,
};

async function write(path: string, table: LifeTable, words: Words): Promise<void> {
  const writer =
    writers[extname(path).toLowerCase()] ??
    misuse('flag-invalid', { flag: 'out', value: path, accepted: Object.keys(writers).join(', ') });
  await writeFile(path, writer(table, words)).catch((error) => refuseFile('file-unwritable', path, error));
}

function closureFrom(call: Call) {
  const method = call.choice(
    'close',
    closures.map(({ id }) => id),
  );
  if (method === undefined && call.has('set')) misuse('flag-required', { flag: 'close' });
  return method === undefined
    ? { method: 'none' }
    : { method, settings: call.settings(closureNamed(method).settings) };
}

export const table: Command = {
  name: 'table',
  operand: 'TABLE',
  flags: {
    close: 'ID',
    set: 'KEY=VALUE',
    sex: tableSexes.join('|'),
    ...ownTableFlags,
    rate: 'R',
    out: 'FILE',
  },

  async run(call) {
    const { words } = call;
    const closure = closureFrom(call);
    const interest = call.number('rate', { min: -0.5, max: 1 });
    const asked = call.choice('sex', tableSexes);
    const { choice, warnings, sex } = await tableChoiceFrom(call, call.operands[0], '');
    const name = describeTable(words, choice);
    if (asked && sex && asked !== sex) refuse('table-of-other-sex', { name, sex: `table.sex.${sex}` });

    const finishing = { closure, extension: { method: 'none' }, interest };
    const evaluation = batchEvaluation(newStudy({ name, graduation: { reference: choice }, finishing }));
    const closed = await loneTableOf(evaluation);
    const out = call.text('out');
    if (out !== undefined) await write(out, { ...closed.table, name }, words);

    const { generation } = choice;
    const rows = tableRows(closed.table, interest).map(({ age, ...row }) => ({
      age,
      ...(generation !== undefined && { generation }),
      ...row,
    }));
    const { kind, basis } = closed.table;
    const lines =
      kind === 'select' ? rows.map(({ age, duration, ...row }) => ({ age, duration, ...row })) : rows;
    return {
      json: { name, kind, basis, parameters: closed.parameters, rows },
      text: [name, ...describeOrigin(words, choice), '', textTable(lines.map((row) => ({ ...row })))].join(
        '\n',
      ),
      warnings: [...warnings, ...closed.warnings],
      evaluation,
    };
  },
};
