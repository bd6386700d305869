import {
  noDay,
  type Aggregates,
  type Cause,
  type Dataset,
  type Records,
} from '../../engine/experience/dataset';
import { notice, refuse, type Notice } from '../../engine/notice';
import { normalise } from '../cells/text';
import { countsOf } from '../columns/text-column';
import { limits } from '../limits';
import { concatenateAggregates, concatenateRecords, refuseMixed } from './concatenate';
import { alignExtracts } from './extracts';
import { joinDeaths, type DeathList } from './link';
import { pairCounts } from './pair';
import { asExposure, type Part } from './read-block';
import { listed, type Level } from './rows';

export type StatusChoices = readonly { value: string; cause: Cause }[];

export interface Assembly {
  dataset: Dataset;
  statuses: Level<Cause>[];
  assumptions: Notice[];
  questions: Notice[];
}

const nameOf = ({ files }: Dataset) => files[0].name;
const sumOf = ({ deaths }: Aggregates) => deaths.reduce((sum, value) => sum + (value || 0), 0);

function assembleCells(parts: Part[]): Assembly {
  const of = (kind: Part['kind']) =>
    parts.flatMap((part) => (part.kind === kind && 'cells' in part ? [part.cells] : []));
  const [whole, deaths, exposure] = [of('aggregates'), of('deaths'), of('exposure')];
  const figures = of('figures').sort((a, b) => sumOf(a) - sumOf(b));
  const assumptions: Notice[] = [];
  // Where nothing names them, deaths are the smaller figures of the pair.
  if (figures.length > 0 && figures.length === Number(deaths.length === 0) + Number(exposure.length === 0)) {
    if (deaths.length === 0) deaths.push(figures[0]);
    if (exposure.length === 0) exposure.push(asExposure(figures[figures.length - 1]));
    if (figures.length === 2)
      assumptions.push(notice('pair-by-size', { deaths: nameOf(deaths[0]), exposure: nameOf(exposure[0]) }));
  } else if (figures.length > 0) refuse('figures-unnamed', { name: nameOf(figures[0]) });
  if (deaths.length > 0 && exposure.length === 0) refuse('exposure-missing', { name: nameOf(deaths[0]) });
  if (exposure.length > 0 && deaths.length === 0) refuse('deaths-missing', { name: nameOf(exposure[0]) });
  if (deaths.length > 0) {
    const [dead, exposed] = [concatenateAggregates(deaths), concatenateAggregates(exposure)];
    const paired = pairCounts(dead, exposed);
    const allExposure =
      (paired.cells.centralExposure ?? paired.cells.initialExposure)?.reduce(
        (sum, value) => sum + (value || 0),
        0,
      ) ?? 0;
    if (sumOf(paired.cells) > 2 * allExposure)
      refuse('pair-swapped', { deaths: nameOf(dead), exposure: nameOf(exposed) });
    whole.push(paired.cells);
    assumptions.push(...paired.assumptions);
  }
  const dataset = concatenateAggregates(whole);
  if (new Set(dataset.year).size > limits.yearsInGrid) refuse('limit-years', { name: nameOf(dataset) });
  return { dataset, statuses: [], assumptions, questions: [] };
}

function classed<Lives extends Records>(records: Lives, choices: StatusChoices): Lives {
  const { levels, causes } = records.status;
  const choiceFor = (level: string) =>
    choices.find(({ value }) => value === level) ??
    choices.find(({ value }) => /\p{L}/u.test(level) && normalise(value) === normalise(level));
  return {
    ...records,
    status: {
      ...records.status,
      causes: levels.map((level, code) => choiceFor(level)?.cause ?? causes[code]),
    },
  };
}

/** Full records of the dead alone, beside lives that have no status, are a list of deaths. */
function asDeathList(records: Records): DeathList | null {
  if (records.layout !== 'dates' || !records.ids || !records.death || records.death.includes(noDay))
    return null;
  return { name: nameOf(records), ids: records.ids, days: records.death };
}

function assembleRecords(parts: Part[], choices: StatusChoices): Assembly {
  let lives = parts.filter((part) => part.kind === 'records');
  const lists = parts.flatMap((part) => (part.kind === 'deathList' ? [part.list] : []));
  const lacking = lives.find(({ lacks }) => lacks.length > 0);
  if (lacking && lists.length === 0) {
    lists.push(...lives.flatMap(({ records }) => asDeathList(records) ?? []));
    lives = lives.filter(({ records }) => !asDeathList(records));
  }
  if (lives.length === 0) refuse('lives-missing', { name: lists[0].name });
  let dataset = classed(concatenateRecords(lives.map(({ records }) => records)), choices);
  const [assumptions, questions]: Notice[][] = [[], []];
  if (lacking && lists.length === 0)
    questions.push(notice('status-missing', { name: nameOf(lacking.records) }));
  const counts = countsOf(dataset.status);
  const { levels, causes } = dataset.status;
  const statuses = levels
    .map((value, code) => ({ value, count: counts[code], meaning: causes[code] }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
  const unknown = statuses.filter(({ meaning }) => meaning === null);
  if (unknown.length > 0)
    questions.push(notice('statuses-unknown', { count: unknown.length, values: listed(unknown) }));

  if (dataset.layout === 'dates') {
    const aligned = alignExtracts(dataset);
    const joined = lists.length > 0 ? joinDeaths(aligned.records, lists) : { ...aligned, assumptions: [] };
    dataset = joined.records;
    assumptions.push(...aligned.assumptions, ...joined.assumptions);
  } else if (lists.length > 0) refuseMixed([dataset, { files: [{ name: lists[0].name, firstRow: 0 }] }]);
  return { dataset, statuses, assumptions, questions };
}

/** Makes one dataset of the parts that a study's files gave. */
export function assemble(parts: Part[], choices: StatusChoices): Assembly {
  const cells = parts.filter((part) => 'cells' in part);
  if (cells.length === parts.length) return assembleCells(parts);
  if (cells.length > 0)
    refuseMixed(
      parts.map((part) =>
        'cells' in part
          ? part.cells
          : 'records' in part
            ? part.records
            : { files: [{ name: part.list.name, firstRow: 0 }] },
      ),
    );
  return assembleRecords(parts, choices);
}
