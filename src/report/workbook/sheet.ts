import type { WrittenCell } from '../../formats/write-csv';
import type { WrittenColumn, WrittenSheet } from '../../formats/write-xlsx';
import type { Words } from '../../i18n/words';
import type { Study } from '../../study/document';
import type { SegmentResults, TableResults } from '../../study/finishing/results';
import { segmentTitle } from '../titles';

/** Some sheets of the workbook. Each is given the study's title line afterwards. */
export type SheetGroup = (words: Words, results: TableResults) => WrittenSheet[];

export const formats = { rate: '0.000000', amount: '#,##0.00', figure: '0.000', share: '0.0%' };

export type SheetColumn<Row> = [header: string, value: (row: Row) => WrittenCell, format?: string];

export function sheetOf<Row>(name: string, columns: SheetColumn<Row>[], rows: Row[]): WrittenSheet {
  return {
    name,
    columns: columns.map(([header, , format]): WrittenColumn => ({ header, format })),
    rows: rows.map((row) => columns.map(([, value]) => value(row))),
  };
}

/** A first column that names each row's segment, where the study is split. */
export function segmentColumn(words: Words, study: Study): SheetColumn<Pick<SegmentResults, 'segment'>>[] {
  if (study.experience.split === null) return [];
  return [[words.t('workbook.segment'), ({ segment }) => segmentTitle(words, study, segment)]];
}

export function observedSegments({ segments }: TableResults) {
  return segments.flatMap(({ observed, ...segment }) => (observed ? [{ ...segment, ...observed }] : []));
}
