import { beforeMargin, type FinalTable } from '../../engine/finishing/finish';
import { refuse } from '../../engine/notice';
import type { LifeTable } from '../../engine/tables/table';
import { unisex, type Basis } from '../../engine/valuation/mortality';
import type { Evaluation } from '../evaluation';
import { segmentLevelsOf } from '../experience/stages';
import { finalTableOf, studyTables } from '../finishing/stages';
import type { Candidate } from '../graduation/section';

import type { TableChoice } from '../tables/section';
import { tableOf } from '../tables/stages';
import { hasFinalTable, ownTableName, type ComparedTable } from './choices';
import type { BasisChoice } from './section';

/** One part of the study's own basis, and the evaluation that its table comes from. */
export async function ownPartsOf(evaluation: Evaluation, segment: string | null) {
  if (!hasFinalTable(evaluation.study)) refuse('valuation-needs-final-table');
  const bySex = segment === null && evaluation.study.experience.split === 'sex';
  const levels = bySex ? await segmentLevelsOf(evaluation) : [];
  const sexes = (['male', 'female'] as const).filter((sex) => levels.includes(sex));
  return [
    { part: 'all' as const, evaluation: { ...evaluation, segment } },
    ...sexes.map((sex) => ({ part: sex, evaluation: { ...evaluation, segment: sex } })),
  ];
}

export async function ownBasisOf(
  evaluation: Evaluation,
  segment: string | null,
  pick: (final: FinalTable) => LifeTable = ({ table }) => table,
  candidate?: Candidate,
): Promise<Basis> {
  const basis: Basis = { name: ownTableName, all: null, male: null, female: null };
  for (const { part, evaluation: own } of await ownPartsOf(evaluation, segment))
    basis[part] = pick(await finalTableOf(own, candidate));
  return basis;
}

export async function basisOf(given: Evaluation, choice: BasisChoice): Promise<Basis> {
  const evaluation = { ...given, segment: null };
  const resolved = (table: TableChoice) => tableOf(evaluation, table, studyTables(evaluation));
  switch (choice.kind) {
    case 'experience':
      return ownBasisOf(evaluation, choice.segment);
    case 'unisex':
      return unisex(await resolved(choice.table));
    case 'by-sex': {
      const [male, female] = [await resolved(choice.male), await resolved(choice.female)];
      return { name: `${male.name} / ${female.name}`, all: null, male, female };
    }
  }
}

export function comparedBasisOf(evaluation: Evaluation, { role, choice }: ComparedTable): Promise<Basis> {
  return role === 'before-margin' && choice.kind === 'experience'
    ? ownBasisOf(evaluation, choice.segment, beforeMargin)
    : basisOf(evaluation, choice);
}
