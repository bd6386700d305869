import { isoDate } from '../../engine/calendar';
import { simulateSample, type SampleId } from '../../engine/experience/samples';
import { careSampleFile } from './care-sample';

export interface SampleRequest {
  id: SampleId | 'care';
  /** What to call the statuses, the segments and their levels, where not by their ids. */
  names?: Record<string, string>;
}

/** A simulated extract, to be imported like any other file, and the period that it covers. */
export function sampleFile({ id, names = {} }: SampleRequest): { file: Blob; from: string; to: string } {
  if (id === 'care') return careSampleFile(names);
  const { segments, lives, from, to } = simulateSample(id);
  const named = (text: string) => names[text] ?? text;
  const date = (day: number | null) => (day === null ? '' : isoDate(day));
  const header = [
    'id',
    'sex',
    'birth_date',
    'entry_date',
    'exit_date',
    'status',
    'amount',
    ...segments.map(named),
  ];
  const rows = lives.map(
    ({ id, male, birth, entry, exit, status, amount, levels }) =>
      `${id},${male ? 'M' : 'F'},${date(birth)},${date(entry)},${date(exit)},${named(status)},${amount},${levels.map(named).join()}\n`,
  );
  const file = new Blob([`${header.join()}\n${rows.join('')}`], { type: 'text/csv' });
  return { file, from: isoDate(from), to: isoDate(to) };
}
