import { parseDate } from '../cells/date';
import { parseNumber } from '../cells/number';
import { isMissing, wordsOf } from '../cells/text';
import { columnOf, type Block } from '../columns/blocks';
import type { ColumnChoices, Mapping } from '../columns/mapping';
import { isDate } from '../columns/role';
import { textOf, type Cell } from '../sheets/sheet';
import { rolesByLayout, type Layout, type RoleId } from './layouts';
import { causesOf } from './status-words';
import { sexesOf } from './vocabulary';

type Columns = Mapping<RoleId>['columns'];

interface Spare {
  column: number;
  cells: Cell[];
  levels: string[];
}

const medianOf = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
const medianDay = (cells: Cell[]) =>
  medianOf(cells.flatMap((cell) => parseDate(cell) ?? parseDate(cell, 'mdy') ?? []));
const only = (spare: Spare[]) => (spare.length === 1 ? spare[0].column : undefined);

/** Birth, entry and exit come in that order, so as many spare columns of dates as missing roles settle them. */
function guessDates(block: Block, columns: Columns, spare: Spare[]): Columns {
  // A bare number could be an amount or an id.
  const allDated = spare.filter(
    ({ cells }) =>
      cells.length > 0 &&
      cells.slice(0, 40).every((cell) => isDate(cell) && !/^\d{1,6}([.,]\d+)?$/.test(textOf(cell))),
  );
  // One date on every row is that of the extract.
  const dated = allDated.filter(
    ({ cells, levels }) => levels.length > 1 || cells.length < Math.max(3, block.sample.length),
  );
  const has = (...ids: RoleId[]) => ids.some((id) => columns[id] !== undefined);
  // With deaths dated apart, the date of maturity ends the others' observation.
  const maturity = only(
    allDated.filter(({ column }) =>
      /\b(echeance|terme|maturity|expiry)\b/.test(wordsOf(block.headers[column])),
    ),
  );
  if (has('entry') && has('death') && !has('exit') && maturity !== undefined) return { exit: maturity };
  const wanted = {
    birth: !has('birth', 'birthYear', 'entryAge'),
    entry: !has('entry', 'onset'),
    exit: !has('exit', 'death'),
  };
  const missing = (['birth', 'entry', 'exit'] as const).filter((id) => wanted[id]);
  if (dated.length !== missing.length) return {};
  const ordered = dated.toSorted((a, b) => medianDay(a.cells) - medianDay(b.cells));
  const guessed: Columns = Object.fromEntries(missing.map((id, index) => [id, ordered[index].column]));
  const [birth, entry, exit] = (['birth', 'entry', 'exit'] as const).map((id) => {
    const column = guessed[id] ?? columns[id];
    return column === undefined ? NaN : medianDay(columnOf(block, column));
  });
  return entry - birth < 3650 || exit < entry ? {} : guessed;
}

/** Without headers: ages that count up, then deaths and exposure, of which deaths are the smaller. */
function guessAggregates(spare: Spare[]): Columns {
  const numeric = spare.map(({ column, cells }) => ({
    column,
    values: cells.map((cell) => parseNumber(cell)),
  }));
  const year = numeric.find(
    ({ values }) =>
      values.every((value) => Number.isInteger(value) && value >= 1800 && value < 2200) &&
      numeric.length === 4,
  );
  const [age, ...counts] = numeric.filter((column) => column !== year);
  if (counts.length !== 2 || !age.values.every((value) => Number.isInteger(value) && value <= 130)) return {};
  const [deaths, exposure] = counts.toSorted((a, b) => medianOf(a.values) - medianOf(b.values));
  const isRate = deaths.values.every((value) => value <= 1) && !deaths.values.every(Number.isInteger);
  if (isRate || counts.some(({ values }) => values.some(Number.isNaN))) return {};
  return { age: age.column, deaths: deaths.column, exposure: exposure.column, year: year?.column };
}

/** Roles that no header gave, but that the cells of a spare column leave no doubt about. */
export function guessColumns(
  block: Block,
  layout: Layout,
  mapping: Mapping<RoleId>,
  choices: ColumnChoices,
): Columns {
  const { columns, ties } = mapping;
  const used = new Set(Object.values(columns));
  const spare = block.headers.flatMap((header, column) => {
    if (header === '' || used.has(column) || ties.some(({ headers }) => headers.includes(header))) return [];
    const cells = columnOf(block, column).filter((cell) => !isMissing(cell));
    return [{ column, cells, levels: [...new Set(cells.map(textOf))] }];
  });
  const headless = block.headerRow === null;
  const few = spare.filter(({ levels }) => levels.length > 0 && levels.length <= 12);
  const worded = few.filter(({ levels }) => levels.every((level) => /\p{L}/u.test(level)));
  const guessed: Columns = {
    sex: only(
      worded.filter(({ levels }) => new Set(sexesOf(levels)).size === 2 && !sexesOf(levels).includes(null)),
    ),
  };
  const headed = (pattern: RegExp) =>
    spare.filter(({ column }) => pattern.test(wordsOf(block.headers[column])));
  const lacks = (...ids: RoleId[]) => ids.every((id) => columns[id] === undefined);
  if (layout === 'aggregates' && !lacks('deaths') && lacks('exposure', 'initialExposure'))
    guessed.exposure = only(
      headed(/^(mid year |mean |average )?(population|pop)( moyenne)?$|^effectifs? moyens?$/),
    );
  if (layout === 'ages' && !lacks('entryAge') && lacks('exitAge', 'timeObserved'))
    guessed.exitAge = only(headed(/^(attained )?age( atteint)?$/));
  // These may also name a product, which most rows would then share.
  if (rolesByLayout[layout].includes('id'))
    guessed.id = only(
      headed(/^(policy|police|contrac?t|assure|insured|member|adherent|dossier|ref|reference)$/).filter(
        ({ cells, levels }) =>
          levels.length > 0.6 * cells.length && levels.every((level) => /\d/.test(level)),
      ),
    );
  if (layout === 'dates') Object.assign(guessed, guessDates(block, columns, spare));
  if (layout === 'aggregates' && headless && used.size === 0) Object.assign(guessed, guessAggregates(spare));
  if (
    (layout === 'dates' || layout === 'ages') &&
    columns.status === undefined &&
    columns.cause === undefined
  ) {
    const namesDeath = ({ levels }: Spare) =>
      causesOf(
        levels.filter((level) => level.length > 1 && !/^(true|vrai|yes|oui)$/i.test(level)),
        '',
      ).includes('death');
    const isFlag = ({ levels }: Spare) => levels.toSorted().join() === '0,1';
    if (columns.death === undefined)
      guessed.status =
        only(
          worded
            .filter(namesDeath)
            .filter(
              ({ levels }) =>
                headless ||
                levels.length === 1 ||
                causesOf(levels, '').some((cause) => cause && cause !== 'death'),
            ),
        ) ?? (headless ? only(few.filter(isFlag)) : undefined);
  }
  const isOpen = (id: string) =>
    !(id in columns) && choices[id] !== null && ties.every(({ role }) => role !== id);
  return Object.fromEntries(
    Object.entries(guessed).filter(([id, column]) => column !== undefined && isOpen(id)),
  );
}
