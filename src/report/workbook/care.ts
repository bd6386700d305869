import { quotedBenefit } from '../../engine/valuation/care/summary';
import { careFacts, lawRows, tariffTable } from '../../figures/care/laws';
import { money } from '../../figures/valuation/names';
import type { WrittenSheet } from '../../formats/write-xlsx';
import type { Words } from '../../i18n/words';
import { kindOfSlot } from '../../study/valuation/care-section';
import type { ValuationSummary } from '../../study/valuation/summary';
import { formats, sheetOf } from './sheet';

export function careSheets(words: Words, { care }: ValuationSummary): WrittenSheet[] {
  if (!care) return [];
  const { t } = words;
  const tariff = tariffTable(words, care);
  return [
    sheetOf<[string, number]>(
      t('step.valuation.care'),
      [
        [t('capital.item'), ([name]) => name],
        [t('workbook.value'), ([, amount]) => amount, formats.amount],
      ],
      careFacts(words, care),
    ),
    {
      name: t('care.tariff-sheet', { benefit: money(words, quotedBenefit) }),
      columns: tariff.headers.map((header, index) => ({
        header,
        format: index > 0 ? formats.amount : undefined,
      })),
      rows: tariff.rows,
    },
    ...care.laws.map(({ slot, law }) => {
      const [headers, ...rows] = lawRows(words, kindOfSlot(slot), law);
      return {
        name: t(`care.slot.${slot}`),
        columns: headers.map((header) => ({ header: String(header) })),
        rows,
      };
    }),
  ];
}
