import { basename } from 'node:path';
import type { Notice } from '../../engine/notice';
import { floorWarnings } from '../../engine/valuation/comparison';
import type { Setting, Settings } from '../../engine/settings';
import { products, productOf } from '../../engine/valuation/products/registry';
import { sensitivitySettings } from '../../engine/valuation/sensitivities';
import { simulationSettings } from '../../engine/valuation/simulation/settings';
import { solvencySettings } from '../../engine/valuation/solvency/settings';
import { describeExclusion } from '../../figures/valuation/names';
import { policyRoles } from '../../formats/valuation/policies';
import { newStudy } from '../../study/document';
import { batchEvaluation, type Evaluation } from '../../study/evaluation';
import { sourceOf } from '../../study/sources/entry';
import { annuityFloorOf } from '../../study/valuation/comparisons';
import { importedCurve } from '../../study/valuation/curve';
import { excludedPoliciesOf, valuedPoliciesOf } from '../../study/valuation/listing';
import type { BasisChoice, CurveChoice, PolicyFile } from '../../study/valuation/section';
import { simulationOf } from '../../study/valuation/simulation';
import { capitalOf, sensitivitiesOf, valuationsOf } from '../../study/valuation/stages';
import { misuse, openFile, type Call, type Command } from '../command';
import { columnsFrom, conventionsFrom, listFlags } from '../source-flags';
import { tableChoiceFrom, tableFlags } from '../table-flags';
import { textFacts, textTable } from '../text-table';

const exclusionsInText = 20;

async function curveFrom(call: Call): Promise<CurveChoice> {
  const rate = call.number('rate', { min: -0.5, max: 0.99 });
  const path = call.text('curve');
  if (rate !== undefined && path === undefined) return { kind: 'flat', rate };
  if (rate !== undefined || path === undefined) misuse('rate-or-curve');
  const blob = await openFile(path);
  return importedCurve(blob, await sourceOf(blob, basename(path)), {
    column: call.text('curve-column'),
    rates: call.choice('curve-rates', ['spot', 'forward'] as const),
    volatilityAdjustment: call.has('volatility-adjustment'),
  });
}

async function policiesFrom(call: Call, product: string, blob: Blob): Promise<PolicyFile> {
  return {
    kind: 'file',
    file: await sourceOf(blob, basename(call.operands[0])),
    columns: columnsFrom(call, policyRoles(productOf(product))) as PolicyFile['columns'],
    sheet: call.text('sheet'),
    ...conventionsFrom(call),
  };
}

async function tablesFrom(call: Call) {
  const warnings: Notice[] = [];
  async function read(text: string, prefix: string) {
    const argument = await tableChoiceFrom(call, text, prefix);
    warnings.push(...argument.warnings);
    return argument.choice;
  }
  const male = await read(call.required('table'), 'table-');
  const women = call.text('female-table');
  const table: BasisChoice =
    women === undefined
      ? { kind: 'unisex', table: male }
      : { kind: 'by-sex', male, female: await read(women, 'female-table-') };
  const compared: BasisChoice[] = [];
  for (const text of call.all('compare'))
    compared.push({ kind: 'unisex', table: await read(text, 'compare-') });
  const [current = table, ...others] = compared;
  return { tables: { table, current, others }, warnings };
}

function settingsFrom(call: Call, product: string) {
  const groups = [productOf(product).settings, solvencySettings, sensitivitySettings(), simulationSettings];
  const given = call.settings(groups.flat());
  const among = (declared: readonly Setting[]): Settings =>
    Object.fromEntries(
      Object.entries(given).filter(([key]) => declared.some((setting) => setting.key === key)),
    );
  const [settings, solvency, sensitivities, simulation] = groups.map(among);
  const simulates = call.has('simulate') || Object.keys(simulation).length > 0;
  return { settings, solvency, sensitivities, simulation: simulates ? simulation : null };
}

async function resultsOf(call: Call, evaluation: Evaluation) {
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

function textOf(json: Awaited<ReturnType<typeof resultsOf>>['json']): string {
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
    textFacts({
      ...prefixed('policies', json.policies),
      ...{ reserve, netReserve, bestEstimate, netBestEstimate },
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
    ...[
      json.compared,
      flows,
      json.sensitivities,
      simulation?.tails,
      simulation?.adjustments,
      json.byPolicy,
      json.excluded.slice(0, exclusionsInText),
    ].map((rows) => (rows?.length ? textTable(rows.map((row) => ({ ...row }))) : '')),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export const value: Command = {
  name: 'value',
  operand: 'POLICIES',
  flags: {
    product: products.map(({ id }) => id).join('|'),
    table: 'TABLE',
    date: 'DATE',
    rate: 'R',
    curve: 'FILE',
    set: 'KEY=VALUE',
    'female-table': 'TABLE',
    'female-table-column': 'HEADER',
    compare: 'TABLE',
    'curve-column': 'NAME',
    'curve-rates': 'spot|forward',
    'volatility-adjustment': null,
    'by-policy': null,
    sensitivities: null,
    simulate: null,
    seed: 'N',
    ...listFlags,
    ...tableFlags,
  },
  async run(call) {
    const product =
      call.choice(
        'product',
        products.map(({ id }) => id),
      ) ?? call.required('product');
    const date = call.date('date') ?? call.required('date');
    call.required('table');
    const settings = settingsFrom(call, product);
    const curve = await curveFrom(call);
    const { tables, warnings: ofTables } = await tablesFrom(call);
    const blob = await openFile(call.operands[0]);
    const policies = await policiesFrom(call, product, blob);
    const study = newStudy({
      name: policies.file.name,
      seed: call.number('seed', { integer: true }),
      valuation: { product, date, policies, curve, ...tables, ...settings },
    });
    const evaluation = batchEvaluation(study, new Map([[policies.file.hash, blob]]));
    const { json, warnings } = await resultsOf(call, evaluation);
    const ofCurve = curve.kind === 'imported' ? curve.assumptions : [];
    return { json, text: textOf(json), warnings: [...ofTables, ...ofCurve, ...warnings], evaluation };
  },
};
