import { basename } from 'node:path';
import type { Notice } from '../../engine/notice';
import type { Setting, Settings } from '../../engine/settings';
import { settingsOfLaws } from '../../engine/valuation/laws';
import { products, productOf } from '../../engine/valuation/products/registry';
import { sensitivitySettings } from '../../engine/valuation/sensitivities';
import { simulationSettings } from '../../engine/valuation/simulation/settings';
import { solvencySettings } from '../../engine/valuation/solvency/settings';
import { parseNumber } from '../../formats/cells/number';
import { readLaws } from '../../formats/premiums/laws';
import { policyRoles } from '../../formats/valuation/policies';
import { newStudy } from '../../study/document';
import { batchEvaluation } from '../../study/evaluation';
import { sourceOf } from '../../study/sources/entry';
import { importedCurve } from '../../study/valuation/curve';
import { lawsOfProduct } from '../../study/valuation/law-choices';
import type { BasisChoice, CurveChoice, PolicyFile } from '../../study/valuation/section';
import { careFlags, careFrom } from '../care-flags';
import { misuse, openFile, type Call, type Command } from '../command';
import { columnsFrom, conventionsFrom, listFlags } from '../source-flags';
import { tableChoiceFrom, tableFlags } from '../table-flags';
import { valueResultsOf, valueText } from '../value-output';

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
  const wanted = call.pairs('where');
  return {
    kind: 'file',
    file: await sourceOf(blob, basename(call.operands[0])),
    columns: columnsFrom(call, policyRoles(productOf(product))) as PolicyFile['columns'],
    filters: [...new Set(wanted.map(([column]) => column))].map((column) => ({
      column,
      values: wanted.filter(([other]) => other === column).flatMap(([, values]) => values.split(',')),
    })),
    sheet: call.text('sheet'),
    ...conventionsFrom(call),
  };
}

function constantsFrom(call: Call, product: string): Record<string, number> {
  const keys = productOf(product)
    .columns.filter(({ kind }) => kind === 'number' || kind === 'rate')
    .map(({ key }) => key);
  const constants = call.pairs('constant').map(([key, text]) => {
    if (keys.includes(key) && parseNumber(text) >= 0) return [key, parseNumber(text)];
    return misuse('flag-invalid', {
      flag: 'constant',
      value: `${key}=${text}`,
      accepted: keys.map((known) => `${known}=N`).join(', '),
    });
  });
  return Object.fromEntries(constants);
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

async function lawsFrom(call: Call, product: string) {
  const path = call.text('laws');
  if (path === undefined) return { laws: {}, assumptions: [] };
  return readLaws(await openFile(path), basename(path), lawsOfProduct(newStudy({ valuation: { product } })));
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
    laws: 'FILE',
    'curve-column': 'NAME',
    'curve-rates': 'spot|forward',
    'volatility-adjustment': null,
    'by-policy': null,
    sensitivities: null,
    simulate: null,
    seed: 'N',
    where: 'COLUMN=VALUE',
    constant: 'ROLE=NUMBER',
    sex: 'male|female|total',
    ...careFlags,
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
    const imported = await lawsFrom(call, product);
    settings.settings = { ...settingsOfLaws(imported.laws), ...settings.settings };
    const curve = await curveFrom(call);
    const { tables, warnings: ofTables } = await tablesFrom(call);
    const { care, warnings: ofLaws } = await careFrom(call);
    const blob = await openFile(call.operands[0]);
    const policies = await policiesFrom(call, product, blob);
    const study = newStudy({
      name: policies.file.name,
      seed: call.number('seed', { integer: true }),
      valuation: {
        care,
        product,
        date,
        policies,
        constants: constantsFrom(call, product),
        curve,
        ...tables,
        ...settings,
      },
    });
    const evaluation = batchEvaluation(study, new Map([[policies.file.hash, blob]]));
    const { json, warnings } = await valueResultsOf(call, evaluation);
    const ofCurve = curve.kind === 'imported' ? curve.assumptions : [];
    return {
      json,
      text: valueText(json),
      warnings: [...ofTables, ...ofLaws, ...imported.assumptions, ...ofCurve, ...warnings],
      evaluation,
    };
  },
};
