import { tableRows } from '../../engine/tables/rows';
import type { Evaluation } from '../evaluation';
import { previewTable, type PreviewRequest } from './import';
import { loneTableOf } from './lone-table';

export const tableQueries = {
  async loneTable(evaluation: Evaluation) {
    const { table, pivot, warnings } = await loneTableOf(evaluation);
    return { table, pivot, warnings, rows: tableRows(table) };
  },
  tablePreview: (_: Evaluation, request: PreviewRequest) => previewTable(request),
};
