import { causes } from '../engine/experience/dataset';
import { refuse } from '../engine/notice';
import { normalise, wordsOf } from '../formats/cells/text';
import type { Recognition } from '../formats/experience/recognise';
import { causeInWords } from '../formats/experience/status-words';
import type { Source } from '../study/sources/section';

/** Aggregates have no statuses: `--event` picks their column of counts, and `--scale` one of two scales. */
export function aggregateColumns(
  { block, layout, views, unnamed }: Recognition,
  name: string,
  events: string[],
  scale: string | undefined,
): Source['columns'] {
  if ((layout !== 'aggregates' && layout !== 'counts') || unnamed || views.length > 1) return {};
  const { age, duration, deaths } = views[0].columns;
  const columns = scale === 'duration' && age !== undefined && duration !== undefined ? { age: null } : {};
  if (events.length === 0 || deaths === undefined) return columns;

  const causeOf = (text: string) => causes.find((cause) => cause === text) ?? causeInWords(wordsOf(text));
  const isNamed = (header: string) =>
    events.some(
      (event) =>
        normalise(event) === normalise(header) ||
        (causeOf(event) !== null && causeOf(event) === causeOf(header)),
    );
  const own = block.headers[deaths];
  const named = block.headers.filter((header) => header !== '' && isNamed(header));
  if (named.length === 1 && (events.length === 1 || named[0] === own))
    return { ...columns, deaths: named[0] };
  // A header such as "events" may count anything.
  if ((named.length === 0 && causeOf(own) === null) || (events.length === 1 && named.includes(own)))
    return columns;
  return refuse('event-not-a-column', { name, events: events.join(', '), header: own });
}
