import { AnniversaryClock } from './clock';
import { noDay, sexes, type Records, type Sex } from './dataset';

export const entryAgeColumn = 'entry-age';
export const sexAndEntryAgeColumn = 'sex-entry-age';
export const usualEntryAgeCuts = [75, 85];

function agesAtEntry(records: Records): Float64Array | null {
  if (records.layout === 'ages' || !records.birth) return records.entryAge;
  const { birth, entry } = records;
  const clock = new AnniversaryClock();
  return new Float64Array(records.count).map((_, row) => {
    if (birth[row] === noDay || entry[row] < birth[row]) return NaN;
    clock.reset(birth[row], 0);
    return clock.at(entry[row]);
  });
}

/** Columns derived from the records: `0–74`, `75–84`, `85+`, and `female 75–84`. The last level, '', is for the unknown. */
export function entryAgeColumns(records: Records, cuts: number[]): Records['segments'] {
  const ages = agesAtEntry(records);
  if (!ages) return [];
  const starts = [...new Set([0, ...cuts])].sort((a, b) => a - b);
  const bands = starts.map((start, band) =>
    band + 1 < starts.length ? `${start}–${starts[band + 1] - 1}` : `${start}+`,
  );
  const column = (name: string, levels: string[], codeOf: (band: number, row: number) => number) => {
    const codes = new Uint8Array(records.count).map((_, row) => {
      const code =
        ages[row] >= 0
          ? codeOf(
              starts.findLastIndex((start) => start <= ages[row]),
              row,
            )
          : -1;
      return code < 0 ? levels.length : code;
    });
    return { name, values: { codes, levels: [...levels, ''] } };
  };
  const { sex } = records;
  const bySex = sexes.slice(1).flatMap((name) => bands.map((band) => `${name} ${band}`));
  return [
    column(entryAgeColumn, bands, (band) => band),
    ...(sex
      ? [column(sexAndEntryAgeColumn, bySex, (band, row) => (sex[row] - 1) * bands.length + band)]
      : []),
  ];
}

/** What a level of sex or of these columns stands for; null for any other. */
export function groupOf(
  column: string | null,
  level: string,
): { sex: Sex | null; band: string | null } | null {
  const sex = sexes.find((name) => name === level.split(' ')[0]) ?? null;
  if (column === 'sex') return sex && { sex, band: null };
  if (level === '' || (column !== entryAgeColumn && column !== sexAndEntryAgeColumn)) return null;
  return { sex, band: level.slice(level.indexOf(' ') + 1) };
}
