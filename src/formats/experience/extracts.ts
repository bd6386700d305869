import { noDay, type DatedRecords, type Identifiers } from '../../engine/experience/dataset';
import { notice } from '../../engine/notice';
import { chainsOf, type Linked } from './link';

const fileOf = ({ files }: DatedRecords, row: number) =>
  files.findLastIndex(({ firstRow }) => firstRow <= row);
const isOpen = ({ status }: DatedRecords, row: number) => status.causes[status.codes[row]] === 'in-force';

/** Calls back with the rows that share an id, a birth and an entry. */
function forEachContract(records: DatedRecords, ids: Identifiers, visit: (rows: number[]) => void): void {
  const { previous, last } = chainsOf(ids);
  for (const final of last) {
    const contracts = new Map<string, number[]>();
    for (let row = final; row >= 0; row = previous[row]) {
      const key = `${records.entry[row]} ${records.birth?.[row]}`;
      if (!contracts.get(key)?.push(row)) contracts.set(key, [row]);
    }
    contracts.forEach(visit);
  }
}

/** A file does not state its date, so its latest entry or exit stands for it. */
function datesOfFiles(records: DatedRecords): number[] {
  const { files, entry, exit, death } = records;
  const dates = files.map(() => noDay);
  for (let row = 0; row < records.count; row++) {
    const file = fileOf(records, row);
    const died = death?.[row] ?? noDay;
    const left = isOpen(records, row) ? noDay : died === noDay ? exit[row] : died;
    dates[file] = Math.max(dates[file], entry[row], left);
  }
  return dates;
}

/** Two files are extracts of one portfolio if both list some contract as in force. */
function vanishedFrom(records: DatedRecords, ids: Identifiers): DatedRecords['vanished'] {
  const dates = datesOfFiles(records);
  const byDate = (one: number, other: number) => dates[one] - dates[other] || one - other;
  const later = dates.map(() => new Set<number>());
  const stillOpen: { rows: number[]; file: number }[] = [];
  forEachContract(records, ids, (rows) => {
    const open = rows.filter((row) => isOpen(records, row));
    const files = [...new Set(open.map((row) => fileOf(records, row)))].sort(byDate);
    files.slice(1).forEach((file, index) => later[files[index]].add(file));
    if (open.length === rows.length) stillOpen.push({ rows, file: files[files.length - 1] });
  });
  const next = later.map((files) => [...files].sort(byDate).at(0));
  const vanished: DatedRecords['vanished'] = new Map();
  for (const { rows, file } of stillOpen) {
    const omitting = next[file];
    if (omitting === undefined) continue;
    for (const row of rows)
      if (records.exit[row] === noDay || records.exit[row] >= dates[omitting])
        vanished.set(row, [dates[file], dates[omitting]]);
  }
  return vanished;
}

/**
 * Yearly extracts repeat a contract, each time as it then stood. Every copy is given the last known state,
 * which makes the copies exact duplicates: the audit sets those aside and accounts for them.
 */
export function alignExtracts(records: DatedRecords): Linked {
  const { ids, files, status } = records;
  if (!ids || files.length < 2) return { records, assumptions: [] };
  const end = (row: number) => (records.exit[row] === noDay ? Infinity : records.exit[row]);
  const supersedes = (row: number, other: number) =>
    isOpen(records, row) !== isOpen(records, other)
      ? isOpen(records, other)
      : end(row) !== end(other)
        ? end(row) > end(other)
        : row > other;

  const source = Int32Array.from(ids.codes.keys());
  let count = 0;
  forEachContract(records, ids, (rows) => {
    // Two such rows in one file are two policies, which cannot be told apart across files.
    if (new Set(rows.map((row) => fileOf(records, row))).size < rows.length) return;
    const latest = rows.reduce((best, row) => (supersedes(row, best) ? row : best));
    for (const row of rows) source[row] = latest;
    count += rows.length - 1;
  });
  if (count === 0) return { records, assumptions: [] };
  function aligned<Values extends { slice(): Values; [row: number]: number }>(values: Values): Values {
    const copy = values.slice();
    source.forEach((from, row) => (copy[row] = values[from]));
    return copy;
  }
  const { exit, death, onset, amount, sex, segments } = records;
  return {
    records: {
      ...records,
      vanished: vanishedFrom(records, ids),
      exit: aligned(exit),
      death: death && aligned(death),
      onset: onset && aligned(onset),
      amount: amount && aligned(amount),
      sex: sex && aligned(sex),
      status: { ...status, codes: aligned(status.codes) },
      segments: segments.map(({ name, values }) => ({
        name,
        values: { ...values, codes: aligned(values.codes) },
      })),
    },
    assumptions: [notice('extracts-aligned', { count })],
  };
}
