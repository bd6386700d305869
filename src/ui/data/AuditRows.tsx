import { parseIsoDate } from '../../engine/calendar';
import type { Rule } from '../../engine/experience/audit/rules';
import type { Words } from '../../i18n/words';
import type { QueryResult } from '../../workers/study-client';
import { Answered } from '../controls/Answered';
import { Button } from '../controls/Button';
import { DataTable, type Column } from '../controls/DataTable';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { downloadAuditRows } from './audit-download';

type Listed = QueryResult<'auditRows'>;
type Row = Listed['rows'][number];

const dateFields = ['birth', 'entry', 'exit', 'death'];

function columnOf(words: Words, column: Listed['columns'][number], index: number): Column<Row> {
  const value = (row: Row) => row.cells[index];
  if ('segment' in column) return { header: column.segment, value, text: true };
  const { field } = column;
  const header = words.t(`audit.column.${field}`);
  if (field === 'line')
    return {
      header,
      value,
      text: true,
      show: (row) => (row.marked ? <strong>{value(row)} ●</strong> : value(row)),
    };
  if (field === 'sex') return { header, text: true, value: (row) => words.t(`audit.sex.${value(row)}`) };
  if (!dateFields.includes(field)) return { header, value, text: ['file', 'id', 'status'].includes(field) };
  const shown = (text: string) => (parseIsoDate(text) === null ? text : words.date(text));
  return { header, value, text: true, show: (row) => shown(String(value(row) ?? '–')) };
}

export function AuditRows({ rule }: { rule: Rule }) {
  const words = useWords();
  const { t } = words;
  return (
    <Answered query={useQuery('auditRows', rule)}>
      {({ columns, rows, count, shown, withOthers }) => (
        <>
          <DataTable
            label={t(`audit.${rule}`)}
            columns={columns.map((column, index) => columnOf(words, column, index))}
            rows={rows}
            isSelected={(row) => row.marked}
            maxHeight={220}
          />
          <p className="muted">
            {withOthers && `${t('audit.with-others')} `}
            {count > shown && `${t('audit.first-rows', { shown })} `}
            <Button look="link" onClick={() => downloadAuditRows(rule)}>
              {t('audit.download-rows', { count })}
            </Button>
          </p>
        </>
      )}
    </Answered>
  );
}
