import {
  createSortedRowModel,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type ColumnDef,
} from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useMemo, useRef, type ReactNode } from 'react';
import { useWords } from '../state/language';
import { useView } from '../state/view';

export type CellValue = string | number | null;

export interface Column<Row> {
  header: string;
  /** What is sorted, copied and downloaded: the full figure, in the unit of the header. */
  value(row: Row): CellValue;
  /** What is shown, where the value alone will not do. */
  show?(row: Row): ReactNode;
  decimals?: number;
  /** Aligned left. */
  text?: boolean;
  hint?: string;
}

export interface DataTableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
  /** In pixels. A longer table scrolls, and only the rows in view are drawn. */
  maxHeight?: number;
  /** The row's age or duration, which links it to the charts. */
  position?(row: Row): number;
  /** Give the row a button too, for the keyboard. */
  onSelect?(row: Row): void;
  isSelected?(row: Row): boolean;
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const rowHeight = 31;
const mostRowsDrawnWhole = 60;
const collator = new Intl.Collator(undefined, { numeric: true });
const sortWords = { asc: 'ascending', desc: 'descending' } as const;

function compare(first: unknown, second: unknown): number {
  return typeof first === 'number' && typeof second === 'number'
    ? first - second
    : collator.compare(String(first), String(second));
}

function useSortedRows<Row extends object>(columns: Column<Row>[], rows: Row[]) {
  const definitions = useMemo(
    () =>
      columns.map((column, index): ColumnDef<typeof features, object> => ({
        id: String(index),
        accessorFn: (row) => column.value(row as Row) ?? undefined,
        sortFn: (first, second, id) => compare(first.getValue(id), second.getValue(id)),
        sortUndefined: 'last',
        sortDescFirst: false,
      })),
    [columns],
  );
  const table = useTable({ features, columns: definitions, data: rows as object[] });
  return { headers: table.getAllColumns(), sorted: table.getRowModel().rows };
}

export function DataTable<Row extends object>({
  label,
  columns,
  rows,
  maxHeight = 440,
  position,
  onSelect,
  isSelected,
}: DataTableProps<Row>) {
  const words = useWords();
  const scroller = useRef<HTMLDivElement>(null);
  const hovered = useView((view) => (position ? view.hovered : null));
  const { headers, sorted } = useSortedRows(columns, rows);
  const long = sorted.length > mostRowsDrawnWhole;
  const virtualizer = useVirtualizer({
    enabled: long,
    count: sorted.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    initialRect: { width: 0, height: maxHeight },
    overscan: 12,
  });
  const inView = virtualizer.getVirtualItems();
  const [first, end] = long ? [inView[0]?.index ?? 0, (inView.at(-1)?.index ?? 0) + 1] : [0, sorted.length];
  const spacer = (count: number) =>
    count > 0 && <tr aria-hidden="true" style={{ height: count * rowHeight }} />;

  function cell(column: Column<Row>, row: Row): ReactNode {
    if (column.show) return column.show(row);
    const value = column.value(row);
    if (typeof value === 'string') return value;
    // Years and ages take no grouping.
    if (
      column.decimals === undefined &&
      value !== null &&
      Number.isInteger(value) &&
      Math.abs(value) < 10_000
    )
      return value;
    return words.number(value, column.decimals);
  }

  return (
    <div
      ref={scroller}
      className="data-table"
      style={{ maxHeight }}
      tabIndex={0}
      role="group"
      aria-label={label}
    >
      <table
        aria-label={label}
        aria-rowcount={sorted.length + 1}
        onPointerLeave={position && (() => useView.setState({ hovered: null }))}
      >
        <thead>
          <tr>
            {columns.map((column, index) => {
              const direction = headers[index].getIsSorted();
              return (
                <th
                  key={index}
                  scope="col"
                  className={column.text ? 'text' : undefined}
                  aria-sort={direction ? sortWords[direction] : undefined}
                >
                  {column.header && (
                    <button
                      type="button"
                      title={column.hint}
                      onClick={headers[index].getToggleSortingHandler()}
                    >
                      {column.header}
                    </button>
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {spacer(first)}
          {sorted.slice(first, end).map(({ id, original }, offset) => {
            const row = original as Row;
            return (
              <tr
                key={id}
                aria-rowindex={first + offset + 2}
                data-selectable={onSelect && ''}
                data-marked={
                  isSelected?.(row) || (hovered !== null && position?.(row) === hovered) || undefined
                }
                onClick={onSelect && (() => onSelect(row))}
                onPointerEnter={position && (() => useView.setState({ hovered: position(row) }))}
              >
                {columns.map((column, index) => (
                  <td key={index} className={column.text ? 'text' : undefined}>
                    {cell(column, row)}
                  </td>
                ))}
              </tr>
            );
          })}
          {spacer(sorted.length - end)}
        </tbody>
      </table>
    </div>
  );
}
