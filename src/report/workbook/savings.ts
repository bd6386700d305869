import type { Outcome } from '../../engine/notice';
import type { AccountYear } from '../../engine/valuation/accounts';
import { lawRows } from '../../engine/valuation/laws';
import { curveFacts } from '../../figures/premiums';
import { accountColumns } from '../../figures/valuation/accounts';
import type { WrittenSheet } from '../../formats/write-xlsx';
import type { Words } from '../../i18n/words';
import type { Premiums } from '../../study/premiums/stages';
import type { ValuationSummary } from '../../study/valuation/summary';
import { formats, sheetOf, type SheetColumn } from './sheet';

const formatOf = (kind: string) => (kind === 'premium' ? formats.amount : formats.rate);

const remarkSheet = (name: string, remark: string) => sheetOf<string>(name, [[name, String]], [remark]);

/** A sheet for each law of the payment history, with its triangle to the right. */
export function premiumSheets(words: Words, premiums: Outcome<Premiums | null> | null): WrittenSheet[] {
  const { t } = words;
  if (premiums?.ok === false) return [remarkSheet(t('step.premiums'), words.notice(premiums.failure))];
  return (premiums?.value?.laws ?? []).map(({ law, fit }) => {
    if (!fit.ok) return remarkSheet(t(`law.${law}`), words.notice(fit.failure));
    const { durations, counts, values, fitted, issueYears, triangle, curve, warnings } = fit.value;
    const sheet = sheetOf<number>(
      t(`law.${law}`),
      [
        [t('names.duration.year'), (index) => durations[index]],
        [t(`law.${law}.count`), (index) => counts[index]],
        [t('premiums.observed'), (index) => values[index], formatOf(law)],
        [t('premiums.fitted'), (index) => fitted[index], formatOf(law)],
        ...issueYears.map((year, row): SheetColumn<number> => [
          String(year),
          (index) => triangle[row][index],
          formatOf(law),
        ]),
      ],
      [...durations.keys()],
    );
    const described = [t(`model.${curve}`), ...curveFacts(words, fit.value).map((fact) => fact.join(' = '))];
    return { ...sheet, titles: [described.join(' · '), ...warnings.map(words.notice)] };
  });
}

/** The accounts, and the laws by duration, where the valuation has any. */
export function savingsSheets(words: Words, { accounts, laws }: ValuationSummary): WrittenSheet[] {
  const { t } = words;
  const { durations, columns } = lawRows(laws);
  const lines = accountColumns(words, accounts ?? []).map(({ header, value }): SheetColumn<AccountYear> => [
    header,
    value,
    formats.amount,
  ]);
  return [
    sheetOf<AccountYear>(
      t('step.valuation.accounts'),
      [[t('axis.year'), ({ year }) => year + 1], ...lines],
      accounts ?? [],
    ),
    sheetOf<number>(
      t('law.title'),
      [
        [t('axis.duration'), Number],
        ...columns.map(({ kind, at }): SheetColumn<number> => [t(`law.${kind}`), at, formatOf(kind)]),
      ],
      durations,
    ),
  ].filter(({ rows }) => rows.length > 0);
}
