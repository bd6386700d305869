import { refuse } from '../../engine/notice';
import type { DateOrder } from '../cells/date';
import { cellsOf } from '../sheets/column-cells';
import { textOf, type Batch, type DecimalMark, type Epoch, type Row } from '../sheets/sheet';
import type { Block } from './blocks';
import { detached, withRoom, type ColumnReader } from './column-reader';
import { DateReader, OrderEvidence } from './date-column';
import { IdReader } from './id-column';
import { NumberReader } from './number-column';
import type { Role } from './role';
import { rowClassifier } from './row-filter';
import { TextReader } from './text-column';

export interface Conventions {
  order: DateOrder;
  epoch: Epoch;
  /** By role. */
  marks: Map<string, DecimalMark>;
}

export interface Plan<Id extends string> {
  /** Of the file, for messages. */
  name: string;
  block: Block;
  mapped: { role: Role<Id>; column: number }[];
  /** Other columns, to read as categories. */
  others: number[];
}

/** A count of lines with the first few of them, from 1. */
export class Lines {
  count = 0;
  readonly first: number[] = [];

  add(line: number): void {
    if (this.count++ < 5) this.first.push(line);
  }

  toString(): string {
    return this.first.join(', ') + (this.count > this.first.length ? '…' : '');
  }
}

const mostSegmentLevels = 1000;
const mostUnreadable = 1_000_000;

/** One reading of a block under given conventions, which gathers the evidence for or against them. */
export class ColumnPass<Id extends string> {
  count = 0;
  lines = new Uint32Array(1024);
  readonly order = new OrderEvidence();
  readonly dates = new Map<Id, DateReader>();
  readonly numbers = new Map<Id, NumberReader>();
  readonly texts = new Map<Id, TextReader>();
  readonly identifiers = new Map<Id, IdReader>();
  readonly others: TextReader[];
  readonly unreadable: { row: number; role: Id; text: string }[] = [];
  readonly aside = new Lines();
  readonly overlong = new Lines();
  private readonly readers: ColumnReader[];
  private readonly classifier;
  private readonly width: number;

  constructor(
    private readonly plan: Plan<Id>,
    readonly conventions: Conventions,
  ) {
    const { order, epoch, marks } = conventions;
    for (const { role, column } of plan.mapped) {
      const onUnreadable = (row: number, text: string) => {
        if (this.unreadable.length === mostUnreadable)
          refuse('column-unreadable', {
            name: plan.name,
            header: plan.block.headers[column],
            text: text.slice(0, 60),
          });
        this.unreadable.push({ row, role: role.id, text: detached(text.slice(0, 60)) });
      };
      if (role.kind === 'date')
        this.dates.set(role.id, new DateReader(column, order, epoch, this.order, onUnreadable));
      if (role.kind === 'number')
        this.numbers.set(role.id, new NumberReader(column, marks.get(role.id) ?? '.', onUnreadable));
      if (role.kind === 'text') this.texts.set(role.id, new TextReader(column));
      if (role.kind === 'identifier') this.identifiers.set(role.id, new IdReader(column));
    }
    this.others = plan.others.map((column) => new TextReader(column, mostSegmentLevels));
    this.readers = [this.dates, this.numbers, this.texts, this.identifiers]
      .flatMap((byRole): ColumnReader[] => [...byRole.values()])
      .concat(this.others);
    this.classifier = rowClassifier(
      plan.block,
      plan.mapped.filter(({ role }) => role.key),
    );
    const { sheet, headerRow, headers } = plan.block;
    this.width =
      sheet.format === 'text' ? Math.max(headers.length, sheet.head[headerRow ?? 0]?.length ?? 0) : Infinity;
  }

  /** Makes room for so many rows in all. */
  reserve(rows: number): void {
    this.lines = withRoom(this.lines, rows);
    for (const reader of this.readers) reader.reserve(rows);
  }

  /** Takes only a batch that lies within the block and holds nothing but data. */
  visitRegular = (batch: Batch, first: number): boolean => {
    const { firstRow, endRow } = this.plan.block;
    const within = first >= firstRow && first + batch.count <= endRow && batch.width <= this.width;
    if (!within || !this.classifier.allData(batch)) return false;
    this.reserve(this.count + batch.count);
    for (let index = 0; index < batch.count; index++) this.lines[this.count + index] = first + index + 1;
    for (const reader of this.readers) reader.read(batch.column(reader.column), this.count);
    this.count += batch.count;
    return true;
  };

  visit = (rows: readonly Row[], first: number): void => {
    const { firstRow, endRow } = this.plan.block;
    this.reserve(this.count + rows.length);
    const { lines } = this;
    const data: Row[] = [];
    const end = Math.min(rows.length, endRow - first);
    for (let index = Math.max(0, firstRow - first); index < end; index++) {
      const row = rows[index];
      const kind = this.classifier.kindOf(row);
      if (kind === 'aside') this.aside.add(first + index + 1);
      if (kind !== 'data') continue;
      if (row.length > this.width && row.slice(this.width).some(textOf)) this.overlong.add(first + index + 1);
      lines[this.count + data.length] = first + index + 1;
      data.push(row);
    }
    for (const reader of this.readers) reader.read(cellsOf(data, reader.column), this.count);
    this.count += data.length;
  };
}
