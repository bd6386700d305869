import { parseNumber } from '../cells/number';
import { normalise } from '../cells/text';
import { axisOf, columnOf, type Block } from '../columns/blocks';
import { mapColumns, type ColumnChoices, type Mapping } from '../columns/mapping';
import { guessColumns } from './guess';
import { isLifeTable, kindByHeaders, kindByTitle, type OtherKind } from './other-kinds';
import { layouts, needs, roleIds, rolesByLayout, type Layout, type RoleId } from './layouts';
import { rolesOf } from './roles';
import { arrangeStatuses } from './statuses';
import { holdingNamedIn, splitSex, type Holding, type SexColumn } from './vocabulary';

/** The columns of one sex, where each sex has its own; or else all of them. */
export interface View extends Mapping<RoleId> {
  sex: SexColumn | null;
}

export interface Recognition {
  block: Block;
  layout: Layout | 'matrix';
  views: View[];
  /** Roles found from the cells alone. */
  guessed: RoleId[];
  /** The first role of each group that the layout needs and lacks. */
  missing: RoleId[];
  /** For figures that do not say what they count: what the titles and names say. */
  unnamed: { holds: Holding | null } | null;
  other: OtherKind | null;
}

function missingFrom(layout: Layout, { columns, ties }: Mapping<RoleId>): RoleId[] {
  const has = (id: RoleId) => columns[id] !== undefined || ties.some(({ role }) => role === id);
  return needs[layout].filter((group) => !group.some(has)).map(([first]) => first);
}

function recogniseAs(block: Block, layout: Layout, choices: ColumnChoices): Recognition {
  const mapping = mapColumns(block, rolesOf(layout), choices);
  arrangeStatuses(block, mapping.columns, choices);
  const guessed = guessColumns(block, layout, mapping, choices);
  const view = { ...mapping, columns: { ...mapping.columns, ...guessed }, sex: null };
  const missing = missingFrom(layout, view);
  return {
    block,
    layout,
    views: [view],
    guessed: roleIds.filter((id) => id in guessed),
    missing,
    unnamed: null,
    other: null,
  };
}

/** `Female Male Total`, as the Human Mortality Database has it, or `deaths_m, exposure_m, deaths_f…`. */
function recogniseBySex(block: Block, choices: ColumnChoices): Recognition | null {
  const split = block.headers.map(splitSex);
  const sexes = (['male', 'female', 'total'] as const).filter((sex) =>
    split.some((found) => found?.sex === sex),
  );
  if (!sexes.includes('male') || !sexes.includes('female') || choices.deaths || choices.exposure) return null;
  const isUnnamed = split.every((found) => !found?.rest);
  const views = sexes
    .map((sex) => {
      const headers = block.headers.map((header, column) => {
        const found = split[column];
        return !found ? header : found.sex === sex ? found.rest || 'deaths' : '';
      });
      return { ...mapColumns({ ...block, headers }, rolesOf('aggregates'), choices), sex };
    })
    .filter((view) =>
      [view.columns.deaths, view.columns.exposure, view.columns.initialExposure].some(
        (column) => column !== undefined && split[column],
      ),
    );
  const layout = (['aggregates', 'counts'] as const).find(
    (tried) => views.length > 1 && views.every((view) => missingFrom(tried, view).length === 0),
  );
  return layout
    ? {
        block,
        layout,
        views,
        guessed: [],
        missing: [],
        unnamed: isUnnamed ? { holds: null } : null,
        other: null,
      }
    : null;
}

/** One person on each row, observed for years: the age is then at entry, and not a cell's. */
function isPersonal({ block, views: [{ columns }], missing }: Recognition): boolean {
  const values = (column = -1) => columnOf(block, column).map((cell) => parseNumber(cell));
  // Cells are labelled by whole ages, or by their middles.
  const isSingledOut = columns.id !== undefined || values(columns.entryAge).some((age) => (2 * age) % 1 > 0);
  return (
    missing.length === 0 &&
    (columns.exitAge !== undefined ||
      (isSingledOut && values(columns.timeObserved).some((time) => time > 1.01))) &&
    !values(columns.status).some((flag) => flag > 1)
  );
}

function withLabels(recognition: Recognition, fileName: string, holds: Holding | undefined): Recognition {
  const { block } = recognition;
  const corner = block.headers.find(Boolean) ?? '';
  const labels = [block.title, corner, block.sheet.name, fileName];
  const named = labels.map(holdingNamedIn).find(Boolean);
  // The user's word settles what a name suggests, but not what the file says of itself.
  const other = kindByTitle(block, holds ? [block.title, holds] : labels);
  return { ...recognition, unnamed: { holds: named === 'rates' ? null : (named ?? null) }, other };
}

/** `year, age, value`, where the title, the name or the user says whether these are deaths or exposure. */
function recogniseValues(
  block: Block,
  fileName: string,
  choices: ColumnChoices,
  holds?: Holding,
): Recognition | null {
  const header = block.headers.find((each) =>
    /^(values?|valeurs?|count|nb|nombre|n|freq|total)$/.test(normalise(each)),
  );
  if (!header || choices.deaths || choices.exposure) return null;
  const counts = withLabels(recogniseAs(block, 'counts', { ...choices, deaths: header }), fileName, holds);
  return counts.missing.length === 0 && (holds ?? counts.unnamed?.holds) ? counts : null;
}

/** The layout that a block completes, or else the one it comes closest to. */
export function recognise(
  block: Block,
  fileName: string,
  choices: { columns?: ColumnChoices; layout?: Layout; holds?: Holding },
): Recognition {
  const { columns = {}, layout, holds } = choices;
  if (!layout && axisOf(block))
    return withLabels(
      { block, layout: 'matrix', views: [], guessed: [], missing: [], unnamed: null, other: null },
      fileName,
      holds,
    );
  const bySex =
    !layout || layout === 'aggregates' || layout === 'counts' ? recogniseBySex(block, columns) : null;
  if (bySex) return bySex.unnamed ? withLabels(bySex, fileName, holds) : bySex;
  if (layout) return recogniseAs(block, layout, columns);

  const chosen = (tried: Layout) => rolesByLayout[tried].filter((id) => columns[id]).length;
  const most = Math.max(...layouts.map(chosen));
  const all = layouts
    .filter((tried) => chosen(tried) === most)
    .map((tried) => recogniseAs(block, tried, columns));
  const as = (wanted: Layout) => all.find((tried) => tried.layout === wanted);
  const [dates, ages] = [as('dates'), as('ages')];
  const found = ({ views, guessed }: Recognition) => views[0].score + 50 * guessed.length;
  const complete = all.find(
    (tried) =>
      tried.missing.length === 0 &&
      (tried.layout !== 'deaths' || !dates || dates.missing.includes('entry')) &&
      (tried.layout !== 'counts' || all.every((other) => found(other) <= found(tried))),
  );
  const values = complete ? null : recogniseValues(block, fileName, columns, holds);
  if (values) return values;
  const best = complete ?? all.toSorted((a, b) => found(b) - found(a))[0];
  if (best.layout === 'aggregates' && ages && isPersonal(ages)) return ages;
  const { deaths, exposure } = best.views[0].columns;
  if (deaths !== undefined && exposure !== undefined && isLifeTable(block, deaths, exposure))
    return { ...best, other: 'table' };
  const doubtful = !complete || best.layout === 'counts';
  return doubtful && (best.layout !== 'dates' || best.missing.includes('entry')) && most === 0
    ? { ...best, other: kindByHeaders(block) }
    : best;
}
