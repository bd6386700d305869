import { notice, refuse, type Notice } from '../../engine/notice';
import { qFromMu, ratesFromSurvivors, type Rate } from '../../engine/tables/rates';
import type { Quantity } from './draft';
import { runOf, sparseFrom, spot, type Series } from './series';

export interface Conversion {
  name: string;
  quantity: Quantity;
  unit: number;
  openAge: number | undefined;
  notices: Notice[];
}

const placed = (firstAge: number, q: number[]): Rate[] => [...new Array<Rate>(firstAge).fill(null), ...q];

const usualLastAge = 120;

function fromSurvivors({ key, values }: Series, { name, openAge, notices }: Conversion): Rate[] {
  // Zeros stand for blanks before a generation starts.
  const start = values.findIndex((value) => Boolean(value));
  if (start < 0) return [];
  const series = { key, values: values.map((value, age) => (age < start ? null : value)) };
  const { firstAge, figures, endsOnBlank } = runOf(series, name, notices, 0);
  const wrong = figures.findIndex((l, index) => l < 0 || l > figures[index - 1]);
  if (wrong >= 0)
    refuse('table-survivors-rise', { name, age: spot(firstAge + wrong, key), value: figures[wrong] });
  if (figures.includes(0)) return placed(firstAge, ratesFromSurvivors(figures));

  const age = firstAge + figures.length - 1;
  const left = figures[figures.length - 1] / figures[0];
  const diesOut = age === openAge || age >= usualLastAge || left <= (endsOnBlank ? 0.02 : 0.001);
  if (!diesOut) notices.push(notice('table-last-survivors-unused', { age: spot(age, key) }));
  else if (age !== openAge && !endsOnBlank)
    notices.push(notice('table-assumed-closed', { age: spot(age, key) }));
  return placed(firstAge, ratesFromSurvivors(diesOut ? [...figures, 0] : figures));
}

/** q by age from 0. */
export function toRates(series: Series, conversion: Conversion): Rate[] {
  const { name, quantity, unit, openAge, notices } = conversion;
  if (quantity === 'l') return fromSurvivors(series, conversion);
  const { firstAge, figures } = runOf(series, name, notices, quantity === 'q' ? unit : undefined);
  const q = figures.map((figure, index) => {
    const [age, value] = [firstAge + index, figure / unit];
    if (value < 0 || (value > 1 && quantity !== 'mu'))
      refuse('table-rate-invalid', { name, age: spot(age, series.key), value });
    if (quantity === 'mu') return age === openAge ? 1 : qFromMu(value);
    return quantity === 'p' ? 1 - value : value;
  });
  // After the age that closes the table, only more 1s are kept.
  const closed = q.indexOf(1);
  const after = closed < 0 ? -1 : q.findIndex((rate, index) => index > closed && rate !== 1);
  if (after < 0) return placed(firstAge, q);
  if (q.slice(after).some((rate) => rate > 0 && rate < 1)) {
    const age = spot(firstAge + closed, series.key);
    if (firstAge + closed < sparseFrom) refuse('table-certain-death', { name, age });
    notices.push(notice('table-closed-early', { age }));
  }
  return placed(firstAge, q.slice(0, after));
}
