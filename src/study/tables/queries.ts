import type { Evaluation } from '../evaluation';
import { previewTable, type PreviewRequest } from './import';

export const tableQueries = {
  tablePreview: (_: Evaluation, request: PreviewRequest) => previewTable(request),
};
