import type { ReactNode } from 'react';
import { useWords } from '../state/language';
import { Card } from './Card';
import { DataTable, type DataTableProps } from './DataTable';
import { MenuButton } from './MenuButton';
import { tableActions } from './table-actions';

interface TableCardProps<Row> extends Omit<DataTableProps<Row>, 'label'> {
  title: string;
  actions?: ReactNode;
  /** Shown under the table. */
  children?: ReactNode;
}

/** A sortable table that can be copied and downloaded. */
export function TableCard<Row extends object>({ title, actions, children, ...table }: TableCardProps<Row>) {
  const { t } = useWords();
  const takeAway = tableActions(title, () => {
    const columns = table.columns.filter((column) => column.header);
    return {
      headers: columns.map((column) => column.header),
      rows: table.rows.map((row) => columns.map((column) => column.value(row))),
    };
  });
  const menu = <MenuButton icon="download" label={t('chart.take-away', { title })} actions={takeAway} />;
  return (
    <Card
      title={title}
      actions={
        <>
          {actions}
          {menu}
        </>
      }
    >
      <DataTable label={title} {...table} />
      {children}
    </Card>
  );
}

type Cells = (string | number | null)[];

interface GridCardProps extends Pick<TableCardProps<Cells>, 'title' | 'actions' | 'children'> {
  headers: string[];
  rows: Cells[];
}

/** A table laid out beforehand: a column of names, then whole numbers. */
export function GridCard({ headers, ...card }: GridCardProps) {
  const columns = headers.map((header, index) => ({
    header,
    value: (row: Cells) => row[index],
    ...(index === 0 ? { text: true } : { decimals: 0 }),
  }));
  return <TableCard {...card} columns={columns} />;
}
