import { floorWarnings } from '../engine/valuation/comparison';
import { describeExclusion } from '../figures/valuation/names';
import type { Evaluation } from '../study/evaluation';
import { careSummaryOf } from '../study/valuation/care';
import { annuityFloorOf } from '../study/valuation/comparisons';
import { excludedPoliciesOf, valuedPoliciesOf } from '../study/valuation/listing';
import { simulationOf } from '../study/valuation/simulation';
import { accountsOf, capitalOf, sensitivitiesOf, valuationsOf } from '../study/valuation/stages';
import type { Call } from './command';
import { textFacts, textTable } from './text-table';

const exclusionsInText = 20;

export async function valueResultsOf(call: Call, evaluation: Evaluation) {
  const { tables, read, valued, assumptions, warnings } = await valuationsOf(evaluation);
  const [{ role, policies, ...main }, ...compared] = tables;
  const {
    charges,
    life,
    losses,
    riskMargin,
    riskMargins,
    regime,
    runOff,
    warnings: remarks,
    ...capital
  } = await capitalOf(evaluation);
  const excluded = (await excludedPoliciesOf(evaluation)).rows.map(({ line, id, ...obstacle }) => ({
    line,
    id,
    reason: obstacle.reason,
    message: describeExclusion(call.words, obstacle),
  }));
  const simulation = await simulationOf(evaluation);
  const floor = await annuityFloorOf(evaluation);
  const json = {
    ...main,
    scr: { ...charges, life },
    lapseShocks: { up: losses.lapseUp, down: losses.lapseDown, mass: losses.lapseMass },
    riskMargin,
    riskMargins: { ...riskMargins, regime, driver: runOff.driver },
    capital,
    policies: { read, valued, notValued: excluded.length },
    excluded,
    compared: compared.map(({ table, reserve, netReserve, bestEstimate, netBestEstimate }) => ({
      table,
      reserve,
      netReserve,
      bestEstimate,
      netBestEstimate,
    })),
    annuityFloor: floor,
    accounts: (await accountsOf(evaluation)) ?? undefined,
    care: (await careSummaryOf(evaluation)) ?? undefined,
    sensitivities: call.has('sensitivities') ? await sensitivitiesOf(evaluation) : undefined,
    simulation: simulation ? { ...simulation, sorted: undefined } : undefined,
    byPolicy: call.has('by-policy')
      ? (await valuedPoliciesOf(evaluation)).map(({ row, ...policy }) => policy)
      : undefined,
  };
  return {
    json,
    warnings: [...assumptions, ...warnings, ...remarks, ...(floor ? floorWarnings(floor) : [])],
  };
}

/** Tables of text keep seven digits, which would pass a rounded million off as exact. */
function toTheCent(row: object) {
  return Object.fromEntries(
    Object.entries(row).map(([key, value]) => [
      key,
      typeof value === 'number' && Math.abs(value) >= 1000 && !Number.isInteger(value)
        ? value.toFixed(2)
        : value,
    ]),
  );
}

export function valueText(json: Awaited<ReturnType<typeof valueResultsOf>>['json']): string {
  const { reserve, netReserve, bestEstimate, netBestEstimate, riskMargin, simulation, capital } = json;
  const prefixed = (prefix: string, values: object) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [`${prefix}.${key}`, value]));
  const flows = json.cashFlows.map(({ year, inForce, balance, presentValue }) => ({
    year,
    inForce,
    balance,
    presentValue,
  }));
  return [
    textFacts(
      toTheCent({
        ...prefixed('policies', json.policies),
        ...{ reserve, netReserve, bestEstimate, netBestEstimate },
        ...(json.care && {
          claimReserve: json.care.claimReserve,
          increasingRiskReserve: json.care.increasingRiskReserve,
        }),
        ...prefixed('scr', json.scr),
        riskMargin,
        ...prefixed('capital', capital),
        ...(simulation &&
          prefixed('simulation', {
            mean: simulation.mean,
            standardError: simulation.standardError,
            aboveBooked: simulation.aboveBooked,
          })),
      }),
    ),
    ...[
      json.compared,
      json.care?.quotes,
      flows,
      json.accounts,
      json.sensitivities,
      simulation?.tails,
      simulation?.adjustments,
      json.byPolicy,
      json.excluded.slice(0, exclusionsInText),
    ].map((rows) => (rows?.length ? textTable(rows.map(toTheCent)) : '')),
  ]
    .filter(Boolean)
    .join('\n\n');
}
