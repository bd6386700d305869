import { yearOf } from '../../engine/calendar';
import type { Checkpoint } from '../../engine/checkpoint';
import { noDay } from '../../engine/experience/dataset';
import { notice, refuse, Refusal, type Notice } from '../../engine/notice';
import { mergedCells, type PaymentCell } from '../../engine/premiums/history';
import { oldestAge } from '../../engine/tables/table';
import { parseBand } from '../cells/band';
import { readList, type List, type ListChoices } from '../columns/read-list';
import { paymentRoles, type PaymentRole } from './roles';

/** Totals only: no id and no individual date. */
export interface PaymentHistory {
  cells: PaymentCell[];
  /** Role → header. */
  mapping: Partial<Record<PaymentRole, string>>;
  assumptions: Notice[];
}

/** A row's cell, or null if one of its figures is missing or impossible. */
function cellReader({
  numbers,
  texts,
  dates,
  unreadable,
}: List<PaymentRole>): (row: number) => PaymentCell | null {
  const { inForce, payers, premiums, averagePremium, year } = numbers;
  const spoilt = new Set(unreadable.map(({ row }) => row));
  const durations = texts.duration?.levels.map((level) => parseBand(level)?.first ?? NaN);
  const byContract = !inForce && !payers && !averagePremium;
  return (row) => {
    const day = dates.issueDate?.days[row] ?? noDay;
    const given = durations?.[texts.duration?.codes[row] ?? 0];
    const issueYear =
      numbers.issueYear?.[row] ?? (day !== noDay ? yearOf(day) : (year?.[row] ?? NaN) - (given ?? NaN));
    const duration = given ?? (year?.[row] ?? NaN) - issueYear;
    // In a list of contracts, a blank is a year without a payment.
    const paid = premiums && (premiums[row] || 0);
    const paying = byContract ? Number(Boolean(paid)) : payers ? payers[row] : 1;
    const cell = {
      product: texts.product?.levels[texts.product.codes[row]] ?? '',
      issueYear: Number.isNaN(issueYear) ? null : issueYear,
      duration,
      inForce: byContract ? 1 : inForce && payers ? inForce[row] : null,
      payers: paying,
      premiums: averagePremium
        ? paying && paying * averagePremium[row]
        : byContract
          ? (paid ?? null)
          : premiums
            ? paying && premiums[row]
            : null,
    };
    const sound = [duration, paying, cell.premiums ?? 0, (cell.inForce ?? paying) - paying].every(
      (figure) => figure >= 0,
    );
    return sound && Number.isInteger(duration) && duration <= oldestAge && !spoilt.has(row) ? cell : null;
  };
}

/** One row for each contract and year in force, or totals by duration with or without issue years. */
export async function readPayments(
  file: Blob,
  name: string,
  choices: ListChoices,
  checkpoint: Checkpoint,
): Promise<PaymentHistory> {
  const list = await readList<PaymentRole>(file, name, paymentRoles, choices, checkpoint);
  const { mapping, questions } = list;
  if (questions.length > 0) throw new Refusal(questions[0]);
  const placed = mapping.duration ?? (mapping.year && (mapping.issueYear ?? mapping.issueDate));
  const counted = mapping.inForce
    ? (mapping.payers ?? mapping.averagePremium)
    : (mapping.premiums ?? mapping.averagePremium);
  if (!placed || !counted)
    refuse('payments-columns-missing', { name, headers: list.headers.slice(0, 30).join(', ') });

  const cellAt = cellReader(list);
  const faulty: number[] = [];
  function* soundCells() {
    for (let row = 0; row < list.count; row++) {
      const cell = cellAt(row);
      if (cell) yield cell;
      else faulty.push(list.lines[row]);
    }
  }
  const cells = mergedCells(soundCells());
  if (cells.length === 0) refuse('file-no-rows', { name });
  const byContract = !mapping.inForce && !mapping.payers && !mapping.averagePremium;
  // One row for each duration and issue year is a summary, whatever its header.
  const summarised = byContract && cells.length === list.count - faulty.length && !mapping.id;
  return {
    cells: summarised ? cells.map((cell) => ({ ...cell, inForce: null })) : cells,
    mapping,
    assumptions: [
      ...list.assumptions,
      ...(byContract && !summarised ? [notice('payments-by-contract', { name })] : []),
      ...(faulty.length > 0
        ? [notice('payments-set-aside', { name, rows: faulty.length, lines: faulty.slice(0, 10).join(', ') })]
        : []),
    ],
  };
}
