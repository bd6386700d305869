import { notice, refuse, type Notice } from '../../engine/notice';
import { statutoryTable } from '../../engine/tables/statutory';
import { units, type Draft, type Quantity, type YearAxis } from './draft';
import { figuresIn, firstAgeIn, type Series } from './series';

const [men, women] = ['TH00-02', 'TF00-02'].map((id) => statutoryTable(id).q);

/** How many times French mortality of 2000–2002 the figures are, as a median from an age to 100; null with none. */
function levelOf(series: Series[], from: number): number | null {
  const ratios = series
    .flatMap(({ values }) =>
      values.flatMap((value, age) =>
        value && age >= from && age <= 100 ? [(2 * value) / (men[age] + women[age])] : [],
      ),
    )
    .sort((a, b) => a - b);
  return ratios[Math.floor(ratios.length / 2)] ?? null;
}

const isRadix = (value: number) => value >= 1 && Number.isInteger(Math.log10(value));

function looksLikeSurvivors(series: Series): boolean {
  const figures = figuresIn(series);
  const living = figures.slice(
    Math.max(
      0,
      figures.findIndex((value) => value !== 0),
    ),
  );
  const rises = living.filter((value, index) => value > living[index - 1]).length;
  const falls = living.filter((value, index) => value < living[index - 1]).length;
  if (falls === 0) return false;
  return isRadix(living[0])
    ? rises <= 0.1 * falls
    : rises === 0 && living[0] > 1000 && living[1] > 0.7 * living[0];
}

function risesWithAge(series: Series): boolean {
  const figures = figuresIn(series).filter((value) => value !== 0);
  const rises = figures.filter((value, index) => value > figures[index - 1]).length;
  return figures.every((value) => value > 0) && rises >= figures.length / 2;
}

export function inferQuantity(draft: Draft, series: Series[], name: string, notices: Notice[]): Quantity {
  const mostly = (test: (one: Series) => boolean) => series.filter(test).length > series.length / 2;
  if (draft.quantity) return draft.quantity;
  if (mostly(looksLikeSurvivors)) {
    notices.push(notice('table-assumed-survivors'));
    return 'l';
  }
  if (draft.presumesRates || draft.axis === 'duration') return 'q';
  if (!mostly(risesWithAge)) refuse('table-quantity-unclear', { name });
  notices.push(notice('table-assumed-rates'));
  return 'q';
}

// Levels, in times French mortality: those that a table may well have, and those beyond which a unit is doubted.
// Select lives can be very light, but tables differ far less from age 90 on.
const usual = { lowest: 0.05, lowestFrom90: 0.13, highest: 4 };
const credible = { lowest: 0.03, highest: 20 };

/** What the figures are per. A unit that is neither stated nor the only credible one is asked for. */
export function inferUnit(
  draft: Draft,
  series: Series[],
  quantity: Quantity,
  name: string,
  notices: Notice[],
): number {
  // `12 %` is already a fraction, whatever the header says.
  if (draft.points.some(({ cell }) => typeof cell === 'string' && /[%‰]/.test(cell))) return 1;
  const largest = series.flatMap(figuresIn).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const assume = (unit: number | undefined) => {
    if (unit === undefined) return refuse('table-unit-unclear', { name, largest });
    if (unit !== 1) notices.push(notice('table-assumed-unit', { unit }));
    return unit;
  };
  const stated = draft.unit ?? draft.titleUnit ?? null;
  if (quantity === 'improvement')
    return largest < 0.2 && (stated ?? 1) !== 1
      ? assume(undefined)
      : (stated ?? assume(largest < 0.2 ? 1 : largest < 20 ? 100 : undefined));
  if (quantity === 'p') return largest <= 1 ? 1 : (stated ?? assume(units.find((unit) => largest <= unit)));

  const level = draft.scale === 'duration' ? null : levelOf(series, 15);
  if (stated === 1 || (stated !== null && (level === null || level / stated >= credible.lowest)))
    return stated;
  // A cell formatted as a percentage holds a fraction, under a header that says %.
  if (draft.unit !== null) return assume(undefined);
  const closesAt = (unit: number) => largest === unit && series.some((one) => figuresIn(one).at(-1) === unit);
  if (quantity === 'q' && closesAt(1)) return 1;
  if (level === null) return assume(largest <= 1 ? 1 : undefined);
  const oldLevel = levelOf(series, 90) ?? Infinity;
  const isUsual = (unit: number) =>
    level / unit >= usual.lowest && level / unit <= usual.highest && oldLevel / unit >= usual.lowestFrom90;
  // A handful of probabilities, as in a worked example, may have any level.
  const handful = largest <= 1 && series.flatMap(figuresIn).length < 10;
  if (handful || level <= (largest <= 1 || quantity === 'mu' ? credible.highest : usual.highest)) {
    if (isUsual(100) || level > credible.highest) notices.push(notice('table-may-be-percent'));
    return 1;
  }
  const possible = units.filter((unit) => quantity === 'mu' || largest <= unit);
  const closing = possible.find((unit) => closesAt(unit) && level / unit >= credible.lowest);
  const likely = possible.filter(isUsual);
  return assume(closing ?? (likely.length === 1 && largest > 1 ? likely[0] : undefined));
}

/** Columns of years that end by then are taken for birth years; later ones could as well be calendar years. */
const lastLikelyGeneration = 2010;

/** Generations that start in one calendar year start at different ages. */
export function inferYearAxis(
  series: Series[],
  quantity: Quantity,
  name: string,
  notices: Notice[],
): YearAxis {
  if (quantity === 'improvement') return 'year';
  const staggered = new Set(series.map(firstAgeIn)).size > Math.max(1, series.length / 4);
  const [first, last] = [series[0].key ?? 0, series[series.length - 1].key ?? 0];
  if (!staggered && last > lastLikelyGeneration) refuse('table-axis-unclear', { name, first, last });
  notices.push(notice('table-assumed-generations', { first, last }));
  return 'generation';
}
