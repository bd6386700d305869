import type { Range } from '../experience/observations';
import { notice, refuse, type Notice } from '../notice';
import { leastSquares } from '../numerics/least-squares';
import { clamp, sequence } from '../numerics/vectors';
import { muFromQ, qFromMu, type Rate } from '../tables/rates';
import { oldestAge, type PeriodTable } from '../tables/table';
import { firstFall, joinWarnings } from './joins';
import { automaticSetting, chosenMethod, numberOr, type Method, type MethodChoice } from './method';

const ends = [automaticSetting('first-age', 0, oldestAge), automaticSetting('last-age', 0, oldestAge)];

export const extensions: readonly Method[] = [
  { id: 'reference', formula: String.raw`\mu_x = \mu^*_x \, \mu_b / \mu^*_b`, settings: ends },
  { id: 'model', settings: ends },
  {
    id: 'logit',
    formula: String.raw`\operatorname{logit} q_x = \operatorname{logit} q_b + \beta\,(x - b)`,
    settings: ends,
  },
  { id: 'flat', settings: [automaticSetting('flat-from', 0, oldestAge, false), ...ends] },
];

export interface ExtensionContext {
  /** q by age from 0, by the reference and by the model's own formula. */
  guides: { reference: Rate[] | null; model: Rate[] | null };
  /** The ends of the table, unless the user sets them. */
  usual: Range;
  /** The age that the closure needs the rates to reach; null if there is no closure. */
  needed: number | null;
}

const agesForLine = 20;
const isOpen = (rate: Rate | undefined): rate is number => typeof rate === 'number' && rate > 0 && rate < 1;
const logit = (q: number) => Math.log(q / (1 - q));

/** Continues rates, listed towards their end, by `count` more along the logit slope of the last twenty. */
function alongLogitLine(rates: number[], count: number): number[] {
  const points = rates.slice(-agesForLine).flatMap((q, index) => (isOpen(q) ? [{ index, y: logit(q) }] : []));
  const line = leastSquares(
    points.map(({ index }) => [1, index]),
    points.map(({ y }) => y),
  );
  const [slope, end] = [line?.coefficients[1] ?? 0, logit(rates[rates.length - 1])];
  return sequence(1, count).map((step) => 1 / (1 + Math.exp(-end - slope * step)));
}

/** The guide's rates at `ages` for as long as it has some, its μ scaled to meet the rate at the edge. */
function alongGuide(guide: Rate[] | null, edgeAge: number, edgeRate: number, ages: number[]): number[] {
  const meeting = guide?.[edgeAge];
  if (!guide || !isOpen(meeting)) return [];
  const factor = muFromQ(edgeRate) / muFromQ(meeting);
  const rates: number[] = [];
  for (const age of ages) {
    const rate = guide[age];
    // The last rates of a published table come from a handful of survivors, and zigzag.
    const growth = (rate ?? 0) / (guide[age - 1] ?? 1);
    if (!isOpen(rate) || (age > Math.max(edgeAge, 95) && (growth < 1 || growth > 1.25))) break;
    rates.push(qFromMu(factor * muFromQ(rate)));
  }
  return rates;
}

function heldFlat(table: PeriodTable, [first, last]: Range, flatFrom: number): PeriodTable {
  const held = clamp(flatFrom - table.firstAge, 0, table.q.length - 1);
  const q = sequence(first, last).map((age) => table.q[clamp(age - table.firstAge, 0, held)]);
  return { ...table, firstAge: first, q };
}

/** Adds rates below and above the fitted ones. Where the method gives none, a logit line takes over. */
export function extendTable(table: PeriodTable, choice: MethodChoice, context: ExtensionContext) {
  const { method, settings } = chosenMethod(extensions, choice);
  const [low, high] = [table.firstAge, table.firstAge + table.q.length - 1];
  const first = Math.min(low, numberOr(settings, 'first-age', context.usual[0]));
  const last = Math.max(
    high,
    numberOr(settings, 'last-age', Math.max(context.usual[1], context.needed ?? 0)),
  );
  const warnings: Notice[] = [];
  if (method.id === 'flat')
    return { table: heldFlat(table, [first, last], numberOr(settings, 'flat-from', high)), warnings };

  const guide = method.id === 'reference' || method.id === 'model' ? context.guides[method.id] : null;
  const beyond = (towardsEdge: number[], edgeAge: number, ages: number[], required: number) => {
    const edgeRate = towardsEdge[towardsEdge.length - 1];
    if (ages.length === 0 || (edgeRate === 1 && ages[0] > edgeAge)) return [];
    if (!isOpen(edgeRate)) refuse('extension-needs-rate', { age: edgeAge });
    const guided = alongGuide(guide, edgeAge, edgeRate, ages);
    if (method.id !== 'logit') {
      if (guided.length >= Math.min(required, ages.length)) return guided;
      const [from, to] = [ages[guided.length], ages[ages.length - 1]].sort((left, right) => left - right);
      warnings.push(
        method.id === 'model'
          ? notice('extension-no-formula', { from, to })
          : notice('extension-no-reference', { from, to }),
      );
    }
    return [...guided, ...alongLogitLine([...towardsEdge, ...guided], ages.length - guided.length)];
  };
  const below = beyond(table.q.toReversed(), low, sequence(first, low - 1).reverse(), Infinity);
  // A reference that simply ends at the oldest ages is not a fault.
  const required = (context.needed ?? numberOr(settings, 'last-age', 100)) - high;
  const above = beyond(table.q, high, sequence(high + 1, last), required);
  const extended = { ...table, firstAge: first, q: [...below.reverse(), ...table.q, ...above] };

  const kept = context.needed === null || context.needed > high;
  if (first < low) warnings.push(...joinWarnings(extended, low - 1, 'extension'));
  if (kept) warnings.push(...joinWarnings(extended, high, 'extension'));
  const fall = firstFall(extended, Math.max(high + 1, 50));
  if (fall !== null && fall < (context.needed ?? last))
    warnings.push(notice('extension-falls', { age: fall }));
  return { table: extended, warnings };
}
