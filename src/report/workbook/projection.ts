import type { Outcome } from '../../engine/notice';
import { annuitantRows } from '../../figures/projection/annuitants';
import { tableLabels } from '../../figures/tables/labels';
import { tableSheet } from '../../formats/tables/write';
import type { WrittenSheet } from '../../formats/write-xlsx';
import type { Words } from '../../i18n/words';
import type { Study } from '../../study/document';
import type { Forecast, ProjectionSummary, SegmentProjection } from '../../study/projection/summary';
import { projectionChoices, projectionComparison, projectionRemarks } from '../projection';
import { formats } from './sheet';

function ratesSheet({ t }: Words, { ages, years, rates, likelihood }: Forecast): WrittenSheet {
  const corner = `${t('axis.age')} (${likelihood === 'central' ? 'm' : 'q'})`;
  const ahead = rates.slice(years.length);
  return {
    name: t('projection.rates'),
    columns: [
      { header: corner },
      ...ahead.map((_, step) => ({ header: String(years[0] + years.length + step), format: formats.rate })),
    ],
    rows: ages.map((age, x) => [age, ...ahead.map((row) => row[x])]),
  };
}

/** The table comes first, where a reader of tables looks for it. */
function segmentSheets(
  words: Words,
  study: Study,
  outcome: Outcome<SegmentProjection | null>,
): WrittenSheet[] {
  const { t } = words;
  if (!outcome.ok)
    return [
      {
        name: t('step.projection'),
        columns: [{ header: t('workbook.remark'), width: 80 }],
        rows: [[words.notice(outcome.failure)]],
      },
    ];
  const summary = outcome.value;
  if (!summary) return [];
  const { table, forecast, annuitants } = summary;
  const comparison = projectionComparison(words, summary);
  const styles = [
    undefined,
    '0',
    formats.amount,
    formats.amount,
    formats.amount,
    formats.share,
    formats.share,
  ];
  const distributions = annuitants.ok ? annuitantRows(words, annuitants.value) : null;
  const sheets: (WrittenSheet | false | null)[] = [
    table.ok &&
      tableSheet(table.value.table, tableLabels(words, table.value.table), t('projection.table.population')),
    forecast.ok && ratesSheet(words, forecast.value),
    {
      name: t('projection.sheet.models'),
      columns: comparison.headers.map((header, place) => ({ header, format: styles[place] })),
      rows: comparison.rows,
    },
    distributions && {
      name: t('projection.annuitant'),
      columns: distributions.headers.map((header) => ({ header, format: formats.figure })),
      rows: distributions.rows,
    },
    {
      name: t('step.projection'),
      columns: [{ header: t('workbook.setting') }, { header: t('workbook.value'), width: 80 }],
      rows: [
        ...projectionChoices(words, study, summary),
        ...projectionRemarks(words, study, summary).map((remark) => [t('workbook.remark'), remark]),
      ],
    },
  ];
  return sheets.filter((sheet) => sheet !== false && sheet !== null);
}

/** Those of all lives, then of each sex. None while the step is unused. */
export function projectionSheets(
  words: Words,
  study: Study,
  outcome: Outcome<ProjectionSummary | null>,
): WrittenSheet[] {
  const bySex = outcome.ok ? (outcome.value?.bySex ?? []) : [];
  return [
    ...segmentSheets(words, study, outcome),
    ...bySex.flatMap(({ segment, outcome: ofSex }) =>
      segmentSheets(words, study, ofSex).map((sheet) => ({
        ...sheet,
        name: `${words.t(`projection.sex.${segment}`)} · ${sheet.name}`,
      })),
    ),
  ];
}
