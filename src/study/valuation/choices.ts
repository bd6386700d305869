import { isMortalityByAge } from '../../engine/finishing/steps';
import { productOf } from '../../engine/valuation/products/registry';
import type { Study } from '../document';
import { defaultReference } from '../tables/section';
import type { BasisChoice } from './section';

/** Stands for the study's own table in results, which hold no wording. */
export const ownTableName = '*';

export const experienceChoice: BasisChoice = { kind: 'experience', segment: null };

export function hasFinalTable({ graduation, experience }: Study): boolean {
  return graduation.candidates.length > 0 && isMortalityByAge(experience);
}

/** What stands for the table in force when the Valuation step names none. Without data, the more prudent statutory table. */
export function usualCurrent({ experience, finishing, graduation, sources, valuation }: Study): BasisChoice {
  const named = finishing.inForce ?? (graduation.reference?.kind === 'segment' ? null : graduation.reference);
  // In a study of another law, those tables are not mortality.
  if (named && isMortalityByAge(experience)) return { kind: 'unisex', table: named };
  if (sources.files.length > 0) return { kind: 'unisex', table: defaultReference };
  const id = productOf(valuation.product).prudence === 'death' ? 'TH00-02' : 'TF00-02';
  return { kind: 'unisex', table: { kind: 'statutory', id, shifted: false } };
}

export const currentChoice = (study: Study): BasisChoice => study.valuation.current ?? usualCurrent(study);

export const usualTable = (study: Study) => (hasFinalTable(study) ? experienceChoice : currentChoice(study));

export const valuedChoice = (study: Study): BasisChoice => study.valuation.table ?? usualTable(study);

export function hasFloor({ valuation }: Study): boolean {
  const { prudence, hasDependency } = productOf(valuation.product);
  return prudence === 'survival' && !hasDependency;
}

/** The table that annuities must not be priced below. A table in force that is only a default will not do. */
export function floorChoice(study: Study): BasisChoice | null {
  const { floor, current } = study.valuation;
  if (!hasFloor(study)) return null;
  return floor ?? current ?? (study.finishing.inForce && currentChoice(study));
}

export const lacksFloor = (study: Study) =>
  hasFloor(study) && !floorChoice(study) && valuedChoice(study).kind === 'experience';

export interface ComparedTable {
  role: 'valued' | 'before-margin' | 'current' | 'other';
  choice: BasisChoice;
}

/** The valued table comes first. A best estimate holds no prudence, so a final table with a margin also shows without it. */
export function comparedTables(study: Study): ComparedTable[] {
  const [valued, current] = [valuedChoice(study), currentChoice(study)];
  const tables: ComparedTable[] = [{ role: 'valued', choice: valued }];
  if (valued.kind === 'experience' && study.finishing.margin.method !== 'none')
    tables.push({ role: 'before-margin', choice: valued });
  if (JSON.stringify(current) !== JSON.stringify(valued)) tables.push({ role: 'current', choice: current });
  return [...tables, ...study.valuation.others.map((choice) => ({ role: 'other' as const, choice }))];
}

/** The table of the best estimate, on which capital, simulation and sensitivities rest. */
export function bestEstimateTable<Table extends Pick<ComparedTable, 'role'>>(tables: Table[]): Table {
  return tables.find(({ role }) => role === 'before-margin') ?? tables[0];
}

export const samplePolicySource = { kind: 'sample', count: 5000 } as const;

/** The Valuation step of a sample study. */
export function sampleValuation(product: string) {
  return { product, policies: samplePolicySource, settings: productOf(product).sample.settings };
}
