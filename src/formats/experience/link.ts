import { noDay, type DatedRecords, type Identifiers } from '../../engine/experience/dataset';
import { notice, refuse, type Notice } from '../../engine/notice';

/** A file of deaths, to be joined to the lives by id. */
export interface DeathList {
  name: string;
  ids: Identifiers;
  days: Int32Array;
}

export interface Linked {
  records: DatedRecords;
  assumptions: Notice[];
}

/** Each row's previous row with the same id, or −1; and each id's last row. */
export function chainsOf({ codes, distinct }: Identifiers): { previous: Int32Array; last: Int32Array } {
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
