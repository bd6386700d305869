import { closureNamed, closures } from '../../engine/finishing/closures/registry';
import { refuse } from '../../engine/notice';
import { tableRows } from '../../engine/tables/rows';
import { describeOrigin, describeTable } from '../../figures/tables/describe';
import { tableSexes } from '../../formats/tables/draft';
import { newStudy } from '../../study/document';
import { batchEvaluation } from '../../study/evaluation';
import { loneTableOf } from '../../study/tables/lone-table';
import { misuse, type Call, type Command } from '../command';
import { ownTableFlags, tableChoiceFrom } from '../table-flags';
import { textTable } from '../text-table';
import { writeTable } from '../write-table';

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
    if (out !== undefined) await writeTable(out, { ...closed.table, name }, words);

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
