import { sexes } from '../../engine/experience/dataset';
import type { PolicyColumn } from '../../engine/valuation/policies';
import type { PolicyYear } from '../../engine/valuation/policy-detail';
import { productOf } from '../../engine/valuation/products/registry';
import { flowsPaid } from '../../figures/valuation/reserves';
import type { Words } from '../../i18n/words';
import { Answered } from '../controls/Answered';
import type { Column } from '../controls/DataTable';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';

function cellText(words: Words, { key, kind, options }: PolicyColumn, value: number): string {
  if (kind === 'date') return words.date(value);
  if (kind === 'rate') return words.percent(value, 2);
  if (kind === 'sex') return words.t(`valuation.sex.${sexes[value]}`);
  if (options) return words.t(`policy-column.${key}.${options[value][0]}`);
  return words.number(value, Number.isInteger(value) ? 0 : 2);
}

function columnsOf(words: Words, years: PolicyYear[]): Column<PolicyYear>[] {
  const { t } = words;
  const column = (header: string, value: (year: PolicyYear) => number | null, decimals: number) => ({
    header,
    value,
    decimals,
  });
  const ifAny = (shown: Column<PolicyYear>) => (years.some((year) => shown.value(year)) ? [shown] : []);
  return [
    column(t('axis.year'), ({ year }) => year + 1, 0),
    column(t('axis.age'), ({ age }) => age, 2),
    column('q (‰)', ({ q }) => 1000 * q, 3),
    ...ifAny(column(t('valuation.spouse-q'), ({ spouseQ }) => spouseQ && 1000 * spouseQ, 3)),
    ...ifAny(column(t('valuation.lapse-rate'), ({ lapseRate }) => 100 * lapseRate, 2)),
    column(t('valuation.in-force'), ({ inForce }) => inForce, 5),
    ...ifAny(column(t('care.of-which-dependent'), ({ dependent }) => dependent ?? null, 5)),
    ...ifAny(column(t('care.new-claims'), ({ newClaims }) => newClaims ?? null, 5)),
    ...ifAny(column(t('valuation.death-benefit'), ({ deathBenefit }) => deathBenefit, 0)),
    ...flowsPaid(years).map((flow) => column(t(`flow.${flow}`), (year) => year[flow], 2)),
    {
      ...column(t('valuation.discount'), ({ discountFactor }) => discountFactor, 5),
      hint: t('valuation.discount-hint'),
    },
    column(t('valuation.present-value'), ({ presentValue }) => presentValue, 2),
  ];
}

export function PolicyCard({ row, table }: { row: number; table: number }) {
  const words = useWords();
  const { t } = words;
  const { columns } = productOf(useStudy((study) => study.valuation.product));
  return (
    <Answered query={useQuery('policyDetail', { row, table })}>
      {({ id, line, terms, years, reserve, bestEstimate }) => {
        const given = terms.flatMap(({ key, value }) => {
          const column = columns.find((declared) => declared.key === key);
          const silent = !column || column.kind === 'status' || (column.kind === 'sex' && value === 0);
          return silent ? [] : [[t(`policy-column.${key}`), cellText(words, column, value)]];
        });
        const results = [
          [t('valuation.measure.best-estimate'), words.number(bestEstimate, 2)],
          [t('valuation.measure.reserve'), words.number(reserve, 2)],
        ];
        return (
          <TableCard
            title={t(id === null ? 'valuation.policy-on-line' : 'valuation.policy-named', {
              id: id ?? '',
              line,
            })}
            columns={columnsOf(words, years)}
            rows={years}
            maxHeight={280}
          >
            <dl className="policy-terms">
              {[...results, ...given].map(([name, text]) => (
                <div key={name}>
                  <dt>{name}</dt>
                  <dd>{text}</dd>
                </div>
              ))}
            </dl>
          </TableCard>
        );
      }}
    </Answered>
  );
}
