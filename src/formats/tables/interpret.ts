import { notice, refuse, type Notice } from '../../engine/notice';
import { sequence } from '../../engine/numerics/vectors';
import type { ImprovementScale } from '../../engine/tables/improvement';
import { periodTable, type Rate } from '../../engine/tables/rates';
import { oldestAge, type AgeBasis, type GenerationalTable, type LifeTable } from '../../engine/tables/table';
import type { Answers, Draft, ReadTable } from './draft';
import { inferQuantity, inferUnit, inferYearAxis } from './infer';
import { runOf, seriesOf, spot, type Series } from './series';
import { toRates, type Conversion } from './to-rates';

interface Heading {
  name: string;
  basis: AgeBasis;
}

/** Years that run past this one are a projection, to be read whole, and not a history. */
const lastObservedYear = 2040;

/** `byYear` holds rates by age from 0, under birth years, or under calendar years when `diagonal`. */
function generational(heading: Heading, byYear: Map<number, Rate[]>, diagonal: boolean): GenerationalTable {
  const ages = sequence(0, oldestAge).filter((age) =>
    [...byYear.values()].some((q) => typeof q[age] === 'number'),
  );
  if (ages.length === 0) refuse('table-not-found', { name: heading.name });
  const [firstAge, lastAge] = [ages[0], ages[ages.length - 1]];
  const years = [...byYear.keys()];
  const firstGeneration = Math.min(...years) - (diagonal ? lastAge : 0);
  const q = sequence(firstGeneration, Math.max(...years) - (diagonal ? firstAge : 0)).map((born) =>
    sequence(firstAge, lastAge).map((age) => byYear.get(born + (diagonal ? age : 0))?.[age] ?? null),
  );
  return { kind: 'generational', ...heading, firstAge, firstGeneration, q };
}

function selectTable(heading: Heading, series: Series[], draft: Draft, conversion: Conversion): LifeTable {
  const { name, quantity, unit } = conversion;
  const ultimate = series.find(({ key }) => key === null);
  if (!ultimate || quantity !== 'q') refuse('table-select-unsupported', { name });
  const table = periodTable(heading, toRates(ultimate, conversion));
  const byDuration = new Map(series.map(({ key, values }) => [key, values]));
  const durations = series.flatMap(({ key }) => key ?? []);
  if (durations.length === 0) return table;
  const first = Math.min(durations[0], 1);
  const rows = sequence(0, oldestAge).map((entryAge) =>
    sequence(0, Math.min(oldestAge, durations[durations.length - 1] - first)).map((duration) => {
      const age = entryAge + (draft.scale === 'entry' ? 0 : duration);
      const figure = byDuration.get(first + duration)?.[age] ?? null;
      if (figure !== null && (figure < 0 || figure > unit))
        refuse('table-rate-invalid', { name, age: spot(age, first + duration), value: figure / unit });
      return figure === null ? null : figure / unit;
    }),
  );
  const hasRates = (rates: Rate[]) => rates.some((rate) => rate !== null);
  const firstEntryAge = rows.findIndex(hasRates);
  if (firstEntryAge < 0) return table;
  return {
    ...table,
    kind: 'select',
    firstEntryAge,
    select: rows.slice(firstEntryAge, rows.findLastIndex(hasRates) + 1),
  };
}

function improvementScale(
  series: Series[],
  { name, unit, notices }: Conversion,
  title: string,
): ImprovementScale {
  const runs = series.map((one) => runOf(one, name, notices));
  const [{ firstAge, figures }] = runs;
  const firstYear = series[0].key;
  const isWhole = runs.every(
    (run, index) =>
      run.firstAge === firstAge &&
      run.figures.length === figures.length &&
      run.figures.every((figure) => Math.abs(figure) < unit) &&
      series[index].key === (firstYear === null ? null : firstYear + index),
  );
  if (!isWhole) refuse('table-scale-incomplete', { name });
  const rates = runs.map((run) => run.figures.map((figure) => figure / unit));
  return { kind: 'improvement', name: title, firstAge, firstYear, rates };
}

function chosenYear(
  series: Series[],
  asked: Answers['year'],
  name: string,
  notices: Notice[],
): number | 'all' {
  const [first, last] = [series[0].key ?? 0, series[series.length - 1].key ?? 0];
  if (typeof asked === 'number' && !series.some(({ key }) => key === asked))
    refuse('table-year-unknown', { name, year: asked, first, last });
  if (asked !== undefined || first === last) return asked ?? last;
  if (last > lastObservedYear) {
    notices.push(notice('table-assumed-all-years', { first, last }));
    return 'all';
  }
  notices.push(notice('table-assumed-year', { first, last }));
  return last;
}

/** Turns a draft into a table called `title`, noting each inference. `name` is the file's, for messages. */
export function interpret(draft: Draft, name: string, title: string, answers: Answers = {}): ReadTable {
  const notices = [...(draft.assumptions ?? [])];
  const all = seriesOf(draft, name);
  const quantity = answers.quantity ?? inferQuantity(draft, all, name, notices);
  const hasYears = draft.axis !== null && draft.axis !== 'duration';
  const stated = draft.axis === 'generation' || draft.axis === 'year' ? draft.axis : undefined;
  const axis = hasYears ? (answers.axis ?? stated ?? inferYearAxis(all, quantity, name, notices)) : undefined;
  const year =
    axis === 'year' && quantity !== 'improvement' ? chosenYear(all, answers.year, name, notices) : undefined;
  if (answers.year !== undefined && year === undefined && String(answers.year) !== draft.place.sheet)
    refuse('table-has-no-years', { name });
  const series = typeof year === 'number' ? all.filter(({ key }) => key === year) : all;
  const unit =
    quantity === 'l' ? undefined : (answers.unit ?? inferUnit(draft, series, quantity, name, notices));
  const conversion = { name, quantity, unit: unit ?? 1, openAge: draft.openAge, notices };
  const basis = answers.basis ?? draft.basis ?? 'exact';
  const heading = { name: typeof year === 'number' ? `${title} ${year}` : title, basis };

  function build(): ReadTable['table'] {
    if (draft.axis === 'duration') return selectTable(heading, series, draft, conversion);
    if (quantity === 'improvement') return improvementScale(series, conversion, title);
    if (axis === 'generation' || year === 'all')
      return generational(
        heading,
        new Map(series.map((one) => [one.key ?? 0, toRates(one, conversion)])),
        year === 'all',
      );
    const table = periodTable(heading, toRates(series[0], conversion));
    return table.q.length > 0 ? table : refuse('table-not-found', { name });
  }

  const table = build();
  if (quantity === 'mu') notices.push(notice('table-from-central-rates'));
  if (draft.scale === 'duration') notices.push(notice('table-by-duration'));
  const zeros = table.kind === 'improvement' ? 0 : table.q.flat().filter((q) => q === 0).length;
  if (zeros > 0 && quantity !== 'l') notices.push(notice('table-zero-rates', { zeros }));
  // A remark that holds for many generations is made once.
  const assumptions = notices.filter(
    ({ code }, index) => notices.findIndex((other) => other.code === code) === index,
  );
  return { table, assumptions, taken: { quantity, unit, axis, year, basis } };
}
