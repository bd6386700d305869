import { isoDate } from '../../engine/calendar';
import { carePeriod, simulateCareLives } from '../../engine/experience/care-sample';
import { randomStream } from '../../engine/numerics/random';

/** A simulated extract of care contracts, which gives both laws. `names` translates its statuses and levels. */
export function careSampleFile(names: Record<string, string> = {}, count = 60_000) {
  const named = (text: string) => names[text] ?? text;
  const date = (day: number | null | undefined) => (typeof day === 'number' ? isoDate(day) : '');
  const rows = simulateCareLives(count, randomStream(1, 0x636172)).map(
    ({ male, birth, entry, claim, exit, status }, index) =>
      `${800_001 + index},${male ? 'M' : 'F'},${date(birth)},${date(entry)},${date(claim?.onset)},${claim ? named(claim.level) : ''},${date(exit)},${named(status)}\n`,
  );
  const header = `id,sex,birth_date,entry_date,dependency_date,${named('level')},exit_date,status\n`;
  return {
    file: new Blob([header, ...rows], { type: 'text/csv' }),
    from: isoDate(carePeriod.from),
    to: isoDate(carePeriod.to),
  };
}
