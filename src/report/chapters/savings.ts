import type { AccountYear } from '../../engine/valuation/accounts';
import { lawRows } from '../../engine/valuation/laws';
import { accountColumns, accountsFigure } from '../../figures/valuation/accounts';
import { money } from '../../figures/valuation/names';
import type { ValuationSummary } from '../../study/valuation/summary';
import { chart, paragraph, table, type Column, type Draft } from '../document';
import type { Context } from './context';

export function accountsPart({ words, t }: Context, { accounts }: ValuationSummary): Draft {
  if (!accounts) return null;
  const columns = accountColumns(words, accounts).map(({ header, value }): Column<AccountYear> => [
    header,
    (year) => money(words, value(year)),
  ]);
  return [
    chart(t('account.chart'), accountsFigure(words, accounts), 240),
    table<AccountYear>(
      t('account.table'),
      [[t('axis.year'), ({ year }) => String(year + 1)], ...columns],
      accounts,
    ),
    paragraph(t('account.note'), 'aside'),
  ];
}

export function lawsPart({ words, t }: Context, { laws }: ValuationSummary): Draft {
  const { durations, columns } = lawRows(laws);
  return table<number>(
    t('law.table'),
    [
      [t('names.duration.year'), String],
      ...columns.map(({ kind, at }): Column<number> => [
        t(`law.${kind}.axis`),
        (duration) => words.number(at(duration) * (kind === 'premium' ? 1 : 100), 2),
      ]),
    ],
    durations,
  );
}
