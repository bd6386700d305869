import type { Observations } from '../../engine/experience/observations';
import { notice, refuse } from '../../engine/notice';
import { referenceFor, type Reference } from '../../engine/tables/reference';
import type { LifeTable } from '../../engine/tables/table';
import type { Study } from '../document';
import type { Evaluation } from '../evaluation';
import { observationsOf } from '../experience/stages';
import { projectedTableOf } from '../projection/tables';
import { remember } from '../remember';
import { adjustTable, resolveTable } from './resolve';
import { defaultReference, type DerivedChoice, type TableChoice } from './section';

/** Later stages import this one, so whoever allows their tables passes in the way to get them. */
export type Derive = (choice: DerivedChoice) => Promise<LifeTable>;

const resolved = remember(resolveTable, 16);
const adjusted = remember(adjustTable, 8);

const followsExposure = (choice: TableChoice) => choice.kind === 'blend' && choice.weights === 'exposure';

/** The table on its own age basis. */
export async function tableOf(
  evaluation: Evaluation,
  choice: TableChoice,
  derive?: Derive,
): Promise<LifeTable> {
  if (choice.kind === 'projection')
    return adjusted(await projectedTableOf(evaluation, choice.positioned), choice);
  if (choice.kind === 'segment')
    return adjusted(await (derive ?? refuse('table-not-allowed-here'))(choice), choice);
  if (!followsExposure(choice)) return resolved(choice, null);
  if (evaluation.study.sources.files.length === 0) refuse('blend-needs-data');
  return resolved(choice, (await observationsOf(evaluation)).maleShare);
}

/** Only a study of deaths by age has a reference by default. */
export function referenceChoice({ graduation, experience }: Study): TableChoice | null {
  const isMortality = experience.measure === 'death' && experience.scale === 'age';
  return graduation.reference ?? (isMortality ? defaultReference : null);
}

const met = remember((table: LifeTable, observations: Observations, bySex: boolean): Reference => {
  const reference = referenceFor(table, observations);
  if (bySex && observations.maleShare === null) reference.warnings.push(notice('blend-sexes-unknown'));
  return reference;
}, 8);

/** Any table as the viewed segment meets it: on its age basis, and weighted by its exposure. */
export async function comparisonOf(
  evaluation: Evaluation,
  choice: TableChoice,
  derive?: Derive,
): Promise<Reference> {
  const observations = await observationsOf(evaluation);
  return met(await tableOf(evaluation, choice, derive), observations, followsExposure(choice));
}

export async function referenceOf(evaluation: Evaluation, derive?: Derive): Promise<Reference | null> {
  const choice = referenceChoice(evaluation.study);
  return choice && comparisonOf(evaluation, choice, derive);
}
