import { accountColumns, accountsFigure } from '../../figures/valuation/accounts';
import { ChartCard } from '../charts/ChartCard';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { moneyColumn, Valued } from './shared';

export function AccountsTab() {
  const words = useWords();
  const { t } = words;
  return (
    <Valued query={useQuery('accounts')}>
      {(years) =>
        years && (
          <>
            <ChartCard
              title={t('account.chart')}
              figure={accountsFigure(words, years)}
              height="clamp(260px, 38vh, 420px)"
            />
            <TableCard
              title={t('account.table')}
              rows={years}
              columns={[
                { header: t('axis.year'), value: ({ year }) => year + 1, text: true },
                ...accountColumns(words, years).map(({ header, value }) => moneyColumn(header, value)),
              ]}
            >
              <p className="muted footnote">{t('account.note')}</p>
            </TableCard>
          </>
        )
      }
    </Valued>
  );
}
