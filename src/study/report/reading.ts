import type { Notice } from '../../engine/notice';
import { storable } from '../saved/inputs';
import { readingOf } from '../sources/stages';

/** Parameters that name a file, a column, a line or a count. Any other may quote one person's cell. */
const impersonal = ['name', 'block', 'header', 'term', 'lines', 'count', 'units', 'deaths', 'exposure'];

function withoutCells({ code, parameters = {} }: Notice): Notice {
  const masked = Object.entries(parameters).map(([key, value]) => [
    key,
    impersonal.includes(key) ? value : key === 'example' ? '#,###' : '…',
  ]);
  return { code, parameters: Object.fromEntries(masked) as Notice['parameters'] };
}

/** What reading the files took for granted, fit to be kept in a reviewer's file. */
export const readingAssumptionsOf = storable<Notice[]>(
  'reading',
  ({ study }) => study.sources,
  async (evaluation) => (await readingOf(evaluation)).assumptions.map(withoutCells),
);
