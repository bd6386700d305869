import { isMortalityByAge } from '../../engine/finishing/steps';
import { commutations } from '../../engine/tables/life-functions';
import { commutationColumns } from '../../figures/finishing/columns';
import { tableSheet } from '../../formats/tables/write';
import { studyTableLabels } from '../table-files';
import { segmentTitle } from '../titles';
import { segmentColumn, sheetOf, type SheetColumn, type SheetGroup } from './sheet';

/** One sheet for each segment, laid out as the CSV is. */
export const tableSheets: SheetGroup = (words, { study, segments }) =>
  segments.flatMap(({ segment, final }) => {
    if (!final.ok) return [];
    const { table } = final.value;
    const name =
      study.experience.split === null
        ? words.t('workbook.table')
        : words.t('workbook.table-of', { segment: segmentTitle(words, study, segment) });
    return [tableSheet(table, studyTableLabels(words, study, table), name)];
  });

/** For period tables of mortality. */
export const commutationSheets: SheetGroup = (words, { study, segments }) => {
  const { interest } = study.finishing;
  const rows = segments.flatMap(({ segment, final }) =>
    final.ok && final.value.table.kind === 'period'
      ? commutations(final.value.table, interest).map((row) => ({ segment, ...row }))
      : [],
  );
  if (rows.length === 0 || !isMortalityByAge(study.experience)) return [];
  const columns = commutationColumns(words).map(
    ({ header, value, decimals }): SheetColumn<(typeof rows)[number]> => [
      header,
      value,
      decimals === undefined ? undefined : `#,##0.${'0'.repeat(Math.max(2, decimals))}`,
    ],
  );
  const sheet = sheetOf(words.t('workbook.commutation'), [...segmentColumn(words, study), ...columns], rows);
  return [
    {
      ...sheet,
      titles: [
        words.t('workbook.interest', { interest: words.plain(Number((100 * interest).toPrecision(10))) }),
      ],
    },
  ];
};
