import { quotedBenefit } from '../../engine/valuation/care/summary';
import { continuanceFigure, continuanceTable } from '../../figures/care/continuance';
import { careFacts, lawFigures, tariffTable, type Grid } from '../../figures/care/laws';
import { money } from '../../figures/valuation/names';
import type { Words } from '../../i18n/words';
import type { ValuationSummary } from '../../study/valuation/summary';
import { chart, facts, paragraph, table, type Column, type Draft } from '../document';
import type { Context } from './context';

function gridTable(words: Words, caption: string, { headers, rows }: Grid): Draft {
  const columns = headers.map((header, index): Column<Grid['rows'][number]> =>
    index === 0
      ? [header, ([name]) => String(name), 'words']
      : [header, (row) => words.number(row[index] as number | null, 0)],
  );
  return table(caption, columns, rows);
}

export function continuancePart({ words, t, experience }: Context): Draft {
  const continuance = experience?.continuance;
  if (!continuance) return null;
  return [
    chart(t('care.continuance'), continuanceFigure(words, continuance, null), 300),
    gridTable(words, t('care.continuance-table'), continuanceTable(words, continuance)),
  ];
}

export function carePart({ words, t }: Context, { care }: ValuationSummary): Draft {
  if (!care) return null;
  return [
    facts(careFacts(words, care).map(([name, amount]) => [name, money(words, amount)])),
    lawFigures(words, care.laws).map(({ title, figure }) => chart(title, figure, 260)),
    gridTable(words, t('care.tariff', { benefit: money(words, quotedBenefit) }), tariffTable(words, care)),
    paragraph(t('care.tariff-text'), 'aside'),
  ];
}
