import { noDay, type DatedRecords, type Identifiers } from '../../engine/experience/dataset';
import { notice, refuse, type Notice } from '../../engine/notice';

/** A file of deaths, to be joined to the lives by id. */
export interface DeathList {
  name: string;
  ids: Identifiers;
  days: Int32Array;
}

interface Linked {
  records: DatedRecords;
  assumptions: Notice[];
}

/** Each row's previous row with the same id, or −1; and each id's last row. */
function chainsOf({ codes, distinct }: Identifiers): { previous: Int32Array; last: Int32Array } {
  const last = new Int32Array(distinct).fill(-1);
  const previous = codes.map((code, row) => {
    if (code < 0) return -1;
    const before = last[code];
    last[code] = row;
    return before;
  });
  return { previous, last };
}

/** Ends at its death each spell during which a listed person died. */
export function joinDeaths(lives: DatedRecords, lists: DeathList[]): Linked {
  const name = lists.map((list) => list.name).join(', ');
  const ids = lives.ids ?? refuse('deaths-need-ids', { name });
  const deathOf = new Map<string, number>();
  for (const list of lists)
    list.ids.codes.forEach((code, row) => {
      const [label, day] = [list.ids.label(code), list.days[row]];
      const known = deathOf.get(label) ?? noDay;
      deathOf.set(
        code < 0 ? `\n${deathOf.size}` : label,
        known === noDay || (day !== noDay && day < known) ? day : known,
      );
    });

  const levels = [...new Set([...lives.status.levels, 'death'])];
  const causes = levels.map((level, code) => (level === 'death' ? 'death' : lives.status.causes[code]));
  const codes = new Uint32Array(lives.status.codes);
  const exit = lives.exit.slice();
  const death = lives.death?.slice() ?? new Int32Array(lives.count).fill(noDay);
  const { previous, last } = chainsOf(ids);
  let [matched, late] = [0, 0];
  for (let code = 0; code < ids.distinct; code++) {
    const day = deathOf.get(ids.label(code));
    if (day === undefined) continue;
    let covered = false;
    for (let row = last[code]; row >= 0; row = previous[row]) {
      if (exit[row] !== noDay && day > exit[row]) continue;
      // A death with no date, or before its entry, is marked all the same, for the audit to find.
      exit[row] = death[row] = day;
      codes[row] = levels.indexOf('death');
      covered = true;
    }
    matched++;
    if (!covered) late++;
  }
  if (matched === 0) refuse('deaths-match-nobody', { name });
  return {
    records: { ...lives, exit, death, status: { codes, levels, causes } },
    assumptions: [
      notice('deaths-joined', { name, count: matched - late }),
      ...(late > 0 ? [notice('deaths-after-exit', { name, count: late })] : []),
      ...(matched < deathOf.size
        ? [notice('deaths-unmatched', { name, count: deathOf.size - matched })]
        : []),
    ],
  };
}

/**
 * Yearly extracts repeat a contract, each time as it then stood. Every copy is given the last known state,
 * which makes the copies exact duplicates: the audit sets those aside and accounts for them.
 */
export function alignExtracts(records: DatedRecords): Linked {
  const { ids, files, entry, birth, status } = records;
  if (!ids || files.length < 2) return { records, assumptions: [] };
  const fileOf = (row: number) => files.findLastIndex(({ firstRow }) => firstRow <= row);
  const isOpen = (row: number) => status.causes[status.codes[row]] === 'in-force';
  const end = (row: number) => (records.exit[row] === noDay ? Infinity : records.exit[row]);
  const supersedes = (row: number, other: number) =>
    isOpen(row) !== isOpen(other)
      ? isOpen(other)
      : end(row) !== end(other)
        ? end(row) > end(other)
        : row > other;

  const { previous, last } = chainsOf(ids);
  const source = Int32Array.from(ids.codes.keys());
  let count = 0;
  for (const final of last) {
    if (final < 0 || previous[final] < 0) continue;
    const contracts = new Map<string, number[]>();
    for (let row = final; row >= 0; row = previous[row]) {
      const key = `${entry[row]} ${birth?.[row]}`;
      contracts
        .set(key, contracts.get(key) ?? [])
        .get(key)
        ?.push(row);
    }
    for (const rows of contracts.values()) {
      // Two such rows in one file are two policies, which cannot be told apart across files.
      if (new Set(rows.map(fileOf)).size < rows.length) continue;
      const latest = rows.reduce((best, row) => (supersedes(row, best) ? row : best));
      for (const row of rows) source[row] = latest;
      count += rows.length - 1;
    }
  }
  if (count === 0) return { records, assumptions: [] };
  function aligned<Values extends { slice(): Values; [row: number]: number }>(values: Values): Values {
    const copy = values.slice();
    source.forEach((from, row) => (copy[row] = values[from]));
    return copy;
  }
  const { exit, death, amount, sex, segments } = records;
  return {
    records: {
      ...records,
      exit: aligned(exit),
      death: death && aligned(death),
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
