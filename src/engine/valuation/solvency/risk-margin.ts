import { dayOf, type Day } from '../../calendar';
import type { Settings } from '../../settings';
import { discountFactor, type Curve } from '../curve';
import type { CashFlow } from '../value';

export type Regime = '2016' | '2027';

/** Future capital as a share of today's, year by year. */
export interface CapitalRunOff {
  driver: 'best-estimate' | 'sums-at-risk' | 'policies';
  shares: number[];
}

export function regimeAt(date: Day, settings: Settings): Regime {
  if (settings.regime !== 'by-date') return String(settings.regime) === '2027' ? '2027' : '2016';
  return date >= dayOf(2027, 1, 30) ? '2027' : '2016';
}

/** In proportion to the net best estimate, unless that is or becomes negative. */
export function capitalRunOff(cashFlows: CashFlow[], curve: Curve): CapitalRunOff {
  const future = cashFlows.map(
    ({ year }) =>
      cashFlows.slice(year).reduce((sum, flow) => sum + flow.netPresentValue, 0) /
      discountFactor(curve, year),
  );
  const relative = (values: number[]) => values.map((value) => value / values[0]);
  if (future[0] > 0 && future.every((value) => value >= 0))
    return { driver: 'best-estimate', shares: relative(future) };
  if (cashFlows[0].sumAtRisk > 0)
    return { driver: 'sums-at-risk', shares: relative(cashFlows.map((flow) => flow.sumAtRisk)) };
  return { driver: 'policies', shares: relative(cashFlows.map((flow) => flow.inForce)) };
}

/** rate × Σ weight(t) SCR(t) / (1 + r(t + 1))^(t + 1). */
export function costOfCapital(
  capital: number,
  { shares }: CapitalRunOff,
  curve: Curve,
  rate: number,
  weight: (year: number) => number = () => 1,
): number {
  return (
    rate *
    capital *
    shares.reduce((sum, share, year) => sum + weight(year) * share * discountFactor(curve, year + 1), 0)
  );
}

export function riskMargins(
  capital: number,
  runOff: CapitalRunOff,
  curve: Curve,
  settings: Settings,
): Record<Regime, number> {
  const lead = settings['decay-exponent'] === 't' ? 0 : 1;
  const decay = (year: number) =>
    Math.max(Number(settings.decay) ** (year + lead), Number(settings['decay-floor']));
  return {
    2016: costOfCapital(capital, runOff, curve, Number(settings['cost-of-capital-2016'])),
    2027: costOfCapital(capital, runOff, curve, Number(settings['cost-of-capital-2027']), decay),
  };
}
