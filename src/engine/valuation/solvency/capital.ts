import type { Day } from '../../calendar';
import { notice, refuse, type Notice } from '../../notice';
import { sum } from '../../numerics/statistics';
import { clamp } from '../../numerics/vectors';
import type { Settings } from '../../settings';
import type { Curve } from '../curve';
import type { Valuation } from '../value';
import { capitalRunOff, regimeAt, riskMargins, type CapitalRunOff, type Regime } from './risk-margin';
import { lifeRisks, modules, type LifeRisk } from './settings';
import type { ShockLosses } from './shocks';

export interface Capital {
  losses: ShockLosses;
  charges: Record<LifeRisk, number>;
  /** The life charge less the sum of its parts. */
  diversification: number;
  life: number;
  basic: number;
  operational: number;
  scr: number;
  linearMcr: number;
  mcr: number;
  /** Own funds over each requirement; null until own funds are given. */
  scrCoverage: number | null;
  mcrCoverage: number | null;
  regime: Regime;
  riskMargin: number;
  riskMargins: Record<Regime, number>;
  runOff: CapitalRunOff;
  warnings: Notice[];
}

/** √(Σ ρᵢⱼ cᵢ cⱼ), with the correlations above the diagonal given row by row in the setting `key`. */
export function aggregate(charges: number[], settings: Settings, key: string): number {
  const correlations = settings[key] as number[];
  const count = (charges.length * (charges.length - 1)) / 2;
  if (correlations.length !== count) refuse('correlations-count', { key, count });
  let next = 0;
  let square = 0;
  charges.forEach((charge, row) => {
    square += charge * charge;
    for (const other of charges.slice(row + 1)) square += 2 * correlations[next++] * charge * other;
  });
  return square < 0 ? refuse('correlations-inconsistent', { key }) : Math.sqrt(square);
}

export function lifeCapital(charges: Partial<Record<LifeRisk, number>>, settings: Settings): number {
  return aggregate(
    lifeRisks.map((risk) => charges[risk] ?? 0),
    settings,
    'life-correlations',
  );
}

export function basicCapital(life: number, settings: Settings): number {
  const charges = modules.map((module) => (module === 'life' ? life : Number(settings[module])));
  return aggregate(charges, settings, 'module-correlations') + Number(settings.intangibles);
}

/** Article 204, for life business. Premiums and provisions are gross, and leave out unit-linked business. */
function operationalCapital(basic: number, valuation: Valuation, settings: Settings): number {
  const given = (key: string, fallback: number) =>
    typeof settings[key] === 'number' ? settings[key] : fallback;
  const earned = given('earned-premiums', valuation.cashFlows[0].premiums);
  const onPremiums = 0.04 * earned + Math.max(0, 0.04 * (earned - 1.2 * given('previous-premiums', earned)));
  const onProvisions = 0.0045 * Math.max(0, valuation.bestEstimate);
  return Math.min(0.3 * basic, Math.max(onPremiums, onProvisions));
}

/** Article 251. */
function linearMinimum({ netBestEstimate, capitalAtRisk }: Valuation, settings: Settings): number {
  const provisions = Math.max(0, netBestEstimate);
  const own = settings['with-profits']
    ? 0.037 * provisions - 0.052 * Number(settings['discretionary-benefits'])
    : 0.021 * provisions;
  return own + 0.007 * Number(settings['unit-linked-provisions']) + 0.0007 * capitalAtRisk;
}

interface CapitalInput {
  valuation: Valuation;
  losses: ShockLosses;
  date: Day;
  curve: Curve;
  /** Without volatility adjustment: it discounts the risk margin. */
  basicCurve: Curve;
  settings: Settings;
}

export function solvencyCapital({
  valuation,
  losses,
  date,
  curve,
  basicCurve,
  settings,
}: CapitalInput): Capital {
  const { lapseUp, lapseDown, lapseMass, ...others } = losses;
  const charges = { ...others, lapse: Math.max(lapseUp, lapseDown, lapseMass) };
  const life = lifeCapital(charges, settings);
  const basic = basicCapital(life, settings);
  const operational =
    operationalCapital(basic, valuation, settings) + 0.25 * Number(settings['unit-linked-expenses']);
  const scr = Math.max(0, basic + operational - Number(settings.adjustment));
  const linearMcr = linearMinimum(valuation, settings);
  const mcr = Math.max(clamp(linearMcr, 0.25 * scr, 0.45 * scr), Number(settings['mcr-floor']));
  const ownFunds = Number(settings['own-funds']);
  const coverage = (requirement: number) => (ownFunds > 0 && requirement > 0 ? ownFunds / requirement : null);

  const runOff = capitalRunOff(valuation.cashFlows, curve);
  const carried = life + (settings['margin-operational'] ? operationalCapital(life, valuation, settings) : 0);
  const margins = riskMargins(carried, runOff, basicCurve, settings);
  const regime = regimeAt(date, settings);
  const warnings: Notice[] = [];
  if (runOff.driver === 'sums-at-risk') warnings.push(notice('risk-margin-on-sums-at-risk'));
  if (runOff.driver === 'policies') warnings.push(notice('risk-margin-on-policies'));
  if (regime === '2027')
    warnings.push(notice('risk-margin-decay-unverified', { decay: Number(settings.decay) }));
  return {
    losses,
    charges,
    diversification: life - sum(Object.values(charges)),
    life,
    basic,
    operational,
    scr,
    linearMcr,
    mcr,
    scrCoverage: coverage(scr),
    mcrCoverage: coverage(mcr),
    regime,
    riskMargin: margins[regime],
    riskMargins: margins,
    runOff,
    warnings,
  };
}
