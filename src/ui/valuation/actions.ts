import { valueOf } from '../../engine/notice';
import type { SettingValue } from '../../engine/settings';
import { productOf } from '../../engine/valuation/products/registry';
import type { CurveChoices } from '../../formats/valuation/curve';
import { describeExclusion } from '../../figures/valuation/names';
import { writeCsv } from '../../formats/write-csv';
import type { Words } from '../../i18n/words';
import { download } from '../controls/download';
import type { Study } from '../../study/document';
import type { StudyFile } from '../../study/schema';
import { sourceOf } from '../../study/sources/entry';
import type { BasisChoice, PolicySource, ValuationSection } from '../../study/valuation/section';
import { perform } from '../state/activity';
import { currentStudy, edit } from '../state/study';
import { goTo } from '../state/view';
import { ask, holdFile } from '../state/workspace';

export function change(changes: Partial<ValuationSection>, gesture?: string): void {
  edit(({ valuation }) => void Object.assign(valuation, changes), gesture);
}

export const setterOf =
  (group: 'settings' | 'solvency' | 'sensitivities' | 'simulation') => (key: string, value: SettingValue) =>
    change({ [group]: { ...currentStudy().valuation[group], [key]: value } }, `valuation.${key}`);

/** What belongs to one product is dropped; the settings that the new one shares are kept. */
export function chooseProduct(id: string): void {
  const { settings, sample } = productOf(id);
  edit(({ valuation }) => {
    const shared = Object.entries(valuation.settings).filter(([key]) =>
      settings.some((setting) => setting.key === key),
    );
    valuation.product = id;
    valuation.settings = valuation.policies?.kind === 'sample' ? sample.settings : Object.fromEntries(shared);
    valuation.constants = {};
    if (valuation.policies?.kind === 'file') valuation.policies.columns = {};
  });
}

/** Where the study's only table is its projection, that is the one to value. */
function projectedTable(study: Study): BasisChoice | null {
  if (study.projection.data === null || study.sources.files.length > 0) return null;
  return { kind: 'unisex', table: { kind: 'projection', positioned: false } };
}

/** The sample's lapses and expenses are made up, and must not pass to real policies. */
function withPolicies(study: Study, policies: PolicySource, dated: boolean): Partial<ValuationSection> {
  const { product, settings, date, table, policies: previous } = study.valuation;
  return {
    policies,
    settings:
      policies.kind === 'sample'
        ? productOf(product).sample.settings
        : previous?.kind === 'sample'
          ? {}
          : settings,
    table: table ?? (previous === null ? projectedTable(study) : null),
    date: date ?? (dated ? null : `${new Date().getFullYear() - 1}-12-31`),
  };
}

/** Lands on the reserves, or on the policies if something must be settled there first. */
export async function takePolicies(policies: PolicySource): Promise<void> {
  const dated = (await ask('valuationDate', undefined)).ok;
  change(withPolicies(currentStudy(), policies, dated));
  const source = await ask('policySource', undefined);
  const settled = source.ok && source.value.questions.length === 0 && source.value.lacking.length === 0;
  goTo('valuation', settled ? 'reserves' : 'policies');
}

async function hold(file: File): Promise<StudyFile> {
  const entry = await sourceOf(file, file.name);
  holdFile(entry.hash, file);
  return entry;
}

export function importPolicies(label: string, file: File): Promise<void> {
  return perform(label, async () => {
    const entry = await hold(file);
    const { policies } = currentStudy().valuation;
    // A study opened without its records only lacked this file.
    if (policies?.kind !== 'file' || policies.file.hash !== entry.hash)
      await takePolicies({ kind: 'file', file: entry, columns: {} });
  });
}

export function importCurve(
  label: string,
  source: File | StudyFile,
  choices: CurveChoices = {},
): Promise<void> {
  return perform(label, async (watch) => {
    const file = source instanceof File ? await hold(source) : source;
    change({ curve: valueOf(await ask('readCurve', { file, ...choices }, watch)) });
  });
}

/** Every policy read, valued or not. */
export function downloadPolicies(words: Words, table: number): Promise<void> {
  const { t } = words;
  const title = t('step.valuation.policies');
  return perform(title, async (watch) => {
    const valued = valueOf(await ask('valuedPolicies', { table }, watch));
    const excluded = valueOf(await ask('excludedPolicies', undefined, watch)).rows;
    const rows = [
      [
        t('valuation.line'),
        t('policy-column.id'),
        t('axis.age'),
        t('valuation.measure.reserve'),
        t('valuation.measure.best-estimate'),
        t('valuation.reason'),
      ],
      ...valued.map(({ line, id, age, reserve, bestEstimate }) => [
        line,
        id,
        age,
        reserve,
        bestEstimate,
        null,
      ]),
      ...excluded.map((policy) => [
        policy.line,
        policy.id,
        null,
        null,
        null,
        describeExclusion(words, policy),
      ]),
    ];
    download(`${title}.csv`, writeCsv(rows, words.language), 'text/csv');
  });
}
