import type { Checkpoint } from '../../engine/checkpoint';
import { wordsOf } from '../cells/text';
import { columnOf, type Block } from '../columns/blocks';
import type { ConventionChoices } from '../columns/conventions';
import type { ColumnChoices, Mapping } from '../columns/mapping';
import { readColumns } from '../columns/read-columns';
import { headerMatcher, suits, type Role } from '../columns/role';
import type { Layout, RoleId } from './layouts';
import { roles, rolesOf } from './roles';
import type { Read } from './rows';

type Columns = Mapping<RoleId>['columns'];
type BoundId = `bound ${number}`;

const ofObservation = /\b(obs|observation)\b/;
/** A column that holds the exit whatever its cause. */
const anyExit = /\b(exit|sortie|out|termination|term)\b/;
const maturity: Role = {
  id: 'maturity',
  kind: 'date',
  names: 'date echeance, date terme, date fin contrat, maturity date, expiry date, echeance, maturity',
};

/** Spare dates that limit the observation too: its own start and end, and exits that each have their column. */
function boundsIn(block: Block, columns: Columns, spare: number[], choices: ColumnChoices) {
  const isOpen = (id: 'entry' | 'exit') => columns[id] !== undefined && choices[id] === undefined;
  const byCause = !anyExit.test(wordsOf(block.headers[columns.exit ?? -1]));
  return spare.flatMap((column) => {
    const header = block.headers[column];
    const is = (role: Role) =>
      (headerMatcher(header)(role)?.score ?? 0) >= 90 && suits(role, columnOf(block, column));
    const observed = ofObservation.test(wordsOf(header));
    const starts =
      isOpen('entry') &&
      is(roles.entry) &&
      (observed || ofObservation.test(wordsOf(block.headers[columns.entry ?? -1])));
    const ends = isOpen('exit') && (observed || byCause) && (is(roles.exit) || is(maturity));
    const id: BoundId = `bound ${column}`;
    return starts || ends
      ? [
          {
            id,
            column,
            header,
            planned: observed || is(maturity),
            of: starts ? ('entry' as const) : ('exit' as const),
          },
        ]
      : [];
  });
}

/** Reads the mapped columns, the bounds, and as segments the `others` that remain. */
export async function readWithBounds(
  source: { name: string; block: Block; layout: Layout; columns: Columns; spare: number[] },
  choices: ConventionChoices & { columns?: ColumnChoices },
  checkpoint: Checkpoint,
): Promise<Pick<Read, 'columns' | 'bounds'> & { others: number[] }> {
  const { name, block, layout, columns, spare } = source;
  const bounds = layout === 'dates' ? boundsIn(block, columns, spare, choices.columns ?? {}) : [];
  const others = spare.filter((column) => bounds.every((bound) => bound.column !== column));
  const found = await readColumns<RoleId | BoundId>(
    {
      name,
      block,
      roles: [...rolesOf(layout), ...bounds.map(({ id }) => ({ id, kind: 'date' as const, names: '' }))],
      columns: { ...columns, ...Object.fromEntries(bounds.map(({ id, column }) => [id, column])) },
      others,
    },
    choices,
    checkpoint,
  );
  const unreadable = found.unreadable.map((cell) => ({
    ...cell,
    role: bounds.find(({ id }) => id === cell.role)?.of ?? (cell.role as RoleId),
  }));
  return {
    columns: { ...found, unreadable },
    bounds: bounds.flatMap(({ id, ...bound }) => {
      const dates = found.dates[id];
      return dates ? [{ ...bound, dates }] : [];
    }),
    others,
  };
}
