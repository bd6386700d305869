import { isoDate } from '../../engine/calendar';
import { uninterrupted } from '../../engine/checkpoint';
import { noDay, sexes, type Dataset } from '../../engine/experience/dataset';
import { attempt } from '../../engine/notice';
import { assemble, type StatusChoices } from '../experience/assemble';
import { readSource, type Corrections } from '../experience/read-source';

type Content = string | Uint8Array | Blob;
export type Given = Content | ({ content: Content; name?: string } & Corrections);

const blobOf = (content: Content) => (content instanceof Blob ? content : new Blob([content]));

/** Reads files as a study would. `obstacles` and `assumed` are the codes of its notices. */
export async function read(given: Given | Given[], statuses: StatusChoices = []) {
  const readings = [];
  for (const [index, file] of [given].flat().entries()) {
    const {
      content,
      name = `file${index + 1}`,
      ...corrections
    } = typeof file === 'object' && 'content' in file ? file : { content: file };
    readings.push(await readSource(blobOf(content), name, corrections, uninterrupted));
  }
  const isRead = readings.every(({ parts }) => parts.length > 0);
  const outcome = isRead
    ? attempt(() =>
        assemble(
          readings.flatMap(({ parts }) => parts),
          statuses,
        ),
      )
    : null;
  const steps = [
    ...readings,
    ...(outcome ? [outcome.ok ? outcome.value : { failure: outcome.failure }] : []),
  ];
  const notices = steps.flatMap(({ failure, questions = [] }) => (failure ? [failure] : questions));
  return {
    dataset: outcome?.value?.dataset,
    statuses: outcome?.value?.statuses,
    notices,
    obstacles: notices.map(({ code }) => code),
    assumed: steps.flatMap(({ assumptions = [] }) => assumptions.map(({ code }) => code)),
  };
}

/** One line of text for each row, with what the study takes from it. */
export function rowsOf(dataset: Dataset): string[] {
  const date = (day?: number) => (day === undefined ? undefined : day === noDay ? '-' : isoDate(day));
  return Array.from({ length: dataset.count }, (_, row) => {
    const cells =
      dataset.layout === 'aggregates'
        ? [dataset.position, dataset.year, dataset.deaths, dataset.centralExposure].map(
            (values) => values?.[row],
          )
        : [
            dataset.ids?.label(dataset.ids.codes[row]),
            ...(dataset.layout === 'dates'
              ? [
                  date(dataset.birth?.[row]) ?? dataset.entryAge?.[row],
                  date(dataset.entry[row]),
                  date(dataset.exit[row]),
                ]
              : [dataset.entryAge[row], dataset.exitAge[row]]),
            dataset.status.causes[dataset.status.codes[row]],
          ];
    return [...cells, dataset.sex ? sexes[dataset.sex[row]] : undefined]
      .filter((cell) => cell !== undefined)
      .join(' ');
  });
}

/** The rows of files that must be read with no question. */
export async function rowsFrom(given: Given | Given[], statuses: StatusChoices = []): Promise<string[]> {
  const { dataset, notices } = await read(given, statuses);
  if (notices.length > 0) throw new Error(JSON.stringify(notices));
  return rowsOf(dataset);
}
