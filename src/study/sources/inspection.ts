import { noDay, type Cause, type Dataset, type Sex } from '../../engine/experience/dataset';
import { eventsOf } from '../../engine/experience/events';
import type { Measure, Scale } from '../../engine/experience/observations';
import type { Notice } from '../../engine/notice';
import type { Layout, RoleId } from '../../formats/experience/layouts';
import { headersOf } from '../../formats/experience/read-block';
import { addressOf, isUsable, type SourceReading } from '../../formats/experience/read-source';
import type { Recognition } from '../../formats/experience/recognise';
import type { Level } from '../../formats/experience/rows';
import type { Holding } from '../../formats/experience/vocabulary';
import { textOf, type Format } from '../../formats/sheets/sheet';
import type { Evaluation } from '../evaluation';
import { readingOf } from './stages';

/** The first table read from a file, as the mapping form shows it. */
export interface TableInspection {
  format: Format;
  /** What stands above the headers. */
  title: string;
  layout: Layout | 'matrix';
  /** Each sex has its own columns. */
  bySex: boolean;
  /** For figures whose headers do not say what they count: what the title says, if anything. */
  unnamed: { holds: Holding | null } | null;
  /** From 1; 0 for none. */
  headerRow: number;
  headers: string[];
  mapping: Partial<Record<RoleId, string>>;
  /** For each header, its role if it has one. */
  roles: (RoleId | null)[];
  /** The roles still to be given a column. */
  wanted: RoleId[];
  preview: string[][];
}

export interface FileInspection {
  rows: number | null;
  blocks: { address: string; usable: boolean; chosen: boolean }[];
  table: TableInspection | null;
  sexes: Level<Sex>[];
  questions: Notice[];
  failure: Notice | null;
}

export interface Inspection {
  files: FileInspection[];
  statuses: Level<Cause>[];
  obstacles: Notice[];
  assumptions: Notice[];
  /** The only scale that the data can be studied along, if there is no choice. */
  imposedScale: Scale | null;
  /** What the data is plainly about, if not deaths. */
  evidentMeasure: Measure | null;
}

const previewRows = 12;
const longestCell = 60;
const mostStatuses = 60;

function inspectTable(recognition: Recognition): TableInspection {
  const { block, layout, views, missing, unnamed } = recognition;
  const columns = [...block.headers.keys()].filter((column) => block.headers[column] !== '');
  const roleByColumn = new Map(
    views.flatMap((view) => Object.entries(view.columns).map(([role, column]) => [column, role as RoleId])),
  );
  const isFigure = (role?: RoleId) => unnamed !== null && role === 'deaths';
  return {
    format: block.sheet.format,
    title: block.title,
    layout,
    bySex: views.length > 1,
    unnamed,
    headerRow: block.headerRow === null ? 0 : block.headerRow + 1,
    headers: columns.map((column) => block.headers[column]),
    mapping: views.length > 0 ? headersOf(recognition, views[0]) : {},
    roles: columns.map((column) =>
      isFigure(roleByColumn.get(column)) ? (unnamed?.holds ?? null) : (roleByColumn.get(column) ?? null),
    ),
    wanted: [...missing, ...views.flatMap(({ ties }) => ties.map(({ role }) => role))],
    preview: block.sample
      .slice(0, previewRows)
      .map((row) => columns.map((column) => textOf(row[column]).slice(0, longestCell))),
  };
}

function inspectFile({ found, chosen, parts, sexes, questions, failure }: SourceReading): FileInspection {
  const counts = parts.map((part) =>
    'cells' in part ? part.cells.count : 'records' in part ? part.records.count : part.list.days.length,
  );
  return {
    rows: parts.length > 0 ? counts.reduce((sum, count) => sum + count) : null,
    blocks: found.map((each) => ({
      address: addressOf(each.block),
      usable: isUsable(each),
      chosen: chosen.includes(each),
    })),
    table: chosen.length > 0 ? inspectTable(chosen[0]) : null,
    sexes: sexes.slice(0, mostStatuses),
    questions,
    failure,
  };
}

function imposedScale(dataset: Dataset): Scale | null {
  if (dataset.layout === 'aggregates') return dataset.scale;
  return dataset.layout === 'dates' && !dataset.birth && !dataset.entryAge ? 'duration' : null;
}

/** The header over the events, or for a matrix all that names it. */
function countedIn(found: Recognition, fileName: string): string {
  const { block, views } = found;
  if (found.layout !== 'matrix') return headersOf(found, views[0]).deaths ?? '';
  return [fileName, block.title, block.sheet.name, ...block.headers].join(' ');
}

/** Records without birth dates in which surrenders outnumber deaths, or counts headed as surrenders. */
function isAboutSurrenders(dataset: Dataset, files: SourceReading[]): boolean {
  if (dataset.layout === 'aggregates')
    return files.some(({ name, chosen }) =>
      chosen.some((found) => /lapse|surrender|rachat|chute/i.test(countedIn(found, name))),
    );
  if (dataset.layout !== 'dates' || dataset.birth) return false;
  const { status } = dataset;
  const [surrender, death] = (['surrender', 'death'] as const).map(
    (measure) => eventsOf(status, measure, null).counted,
  );
  let lead = 0;
  for (const code of status.codes) lead += Number(surrender[code]) - Number(death[code]);
  return lead > 0;
}

/** A date of entry into dependency makes a file one of care; if nearly every life has it, one of claims. */
function evidentMeasure(dataset: Dataset, files: SourceReading[]): Measure | null {
  if (dataset.layout !== 'dates' || !dataset.onset)
    return isAboutSurrenders(dataset, files) ? 'surrender' : null;
  const undated = dataset.onset.filter((day) => day === noDay).length;
  return undated < dataset.count / 10 ? 'dependency-exit' : 'dependency-entry';
}

/** How the study's files are read: their tables, mappings, assumptions and open questions. */
export async function inspectionOf(evaluation: Evaluation): Promise<Inspection> {
  const { files, assembly, obstacles, assumptions } = await readingOf(evaluation);
  const dataset = assembly?.dataset;
  const statuses = assembly?.statuses ?? [];
  const unknownFirst = statuses.toSorted((a, b) => Number(a.meaning !== null) - Number(b.meaning !== null));
  const shown = new Set(unknownFirst.slice(0, mostStatuses));
  return {
    files: files.map(inspectFile),
    statuses: statuses.filter((level) => shown.has(level)),
    obstacles,
    assumptions,
    evidentMeasure: dataset ? evidentMeasure(dataset, files) : null,
    imposedScale: dataset ? imposedScale(dataset) : null,
  };
}
