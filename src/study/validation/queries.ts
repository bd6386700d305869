import { sexColumn } from '../../engine/experience/selection';
import type { Outcome } from '../../engine/notice';
import { failedTests } from '../../engine/validation/assessment';
import { breakdownOf, type Dimension } from '../../engine/validation/cells';
import { breakdownsOf, diagnosticsOf } from '../../engine/validation/diagnostics';
import { residualGrid } from '../../engine/validation/residual-grid';
import { differenceVerdict } from '../../engine/validation/segment-difference';
import type { Evaluation } from '../evaluation';
import { experienceOf, observationsOf } from '../experience/stages';
import { predictiveDeviancesOf } from './hold-out';
import { finalCrossingsOf, segmentDifferenceOf, segmentTablesOf } from './segments';
import { candidateComparisonOf, fittedCandidates, yardstickOf } from './stages';

const gridDimensions: Dimension[] = ['year', 'duration', 'segment'];

async function fittedOf(evaluation: Evaluation, id: string) {
  return fittedCandidates(await candidateComparisonOf(evaluation)).find(
    ({ candidate }) => candidate.id === id,
  );
}

export const validationQueries = {
  /** Every candidate with its fit and assessment, or its failure. Only a candidate that changed is recomputed. */
  async comparison(evaluation: Evaluation) {
    const observations = await observationsOf(evaluation);
    return {
      ...(await candidateComparisonOf(evaluation)),
      /** What `residualGrid` can put beside the age. */
      dimensions: gridDimensions.filter((by) => (breakdownOf(observations, by)?.keys.length ?? 0) > 1),
    };
  },

  /** Null if the candidate has no fit, or the data no such dimension. */
  async residualGrid(evaluation: Evaluation, { candidate, by }: { candidate: string; by: Dimension }) {
    const entry = await fittedOf(evaluation, candidate);
    return entry
      ? residualGrid(await observationsOf(evaluation), entry.fit, entry.assessment.range, by)
      : null;
  },

  async diagnostics(evaluation: Evaluation, candidate: string) {
    const entry = await fittedOf(evaluation, candidate);
    return entry ? diagnosticsOf(entry.assessment, evaluation.study.experience.crude.level) : null;
  },

  /** For those of the candidates that have a fit, in the order asked. */
  async breakdowns(evaluation: Evaluation, candidates: string[]) {
    const found = [];
    for (const id of candidates) {
      const entry = await fittedOf(evaluation, id);
      if (!entry) continue;
      const yardstick = await yardstickOf(evaluation, entry.assessment.range, null);
      found.push({ ...entry, breakdowns: breakdownsOf(entry.fit, yardstick) });
    }
    return found;
  },

  /** It refits every candidate once a year, so it can be long. */
  async predictiveDeviances(evaluation: Evaluation): Promise<{ id: string; outcome: Outcome<number> }[]> {
    const comparison = await candidateComparisonOf(evaluation);
    if (!comparison.range) return [];
    const candidates = fittedCandidates(comparison).map(({ candidate }) => candidate);
    const outcomes = await predictiveDeviancesOf(evaluation, candidates, comparison.range);
    return candidates.map(({ id }, index) => ({ id, outcome: outcomes[index] }));
  },

  /** The columns that take more than one value among the lives observed. */
  async splitColumns(evaluation: Evaluation) {
    const { cells, bySegment } = await experienceOf(evaluation);
    const varies = (keys: number[]) => new Set(keys).size > 1;
    const columns = bySegment
      .filter(({ strips }) => varies(strips.map(({ key }) => key)))
      .map(({ name }) => name);
    return varies(cells.map(({ sex }) => sex)) ? [sexColumn, ...columns] : columns;
  },

  async segmentTables(evaluation: Evaluation, id: string) {
    const candidate = evaluation.study.graduation.candidates.find((other) => other.id === id);
    return segmentTablesOf(evaluation, candidate);
  },

  async finalCrossings(evaluation: Evaluation, id: string) {
    const candidate = evaluation.study.graduation.candidates.find((other) => other.id === id);
    return finalCrossingsOf(evaluation, candidate);
  },

  async segmentDifference(evaluation: Evaluation) {
    const difference = await segmentDifferenceOf(evaluation);
    const { significance } = evaluation.study.validation;
    return (
      difference && {
        ...difference,
        verdicts: {
          logRank: differenceVerdict(difference.logRank, difference.rows, significance),
          likelihoodRatio: differenceVerdict(difference.likelihoodRatio, difference.rows, significance),
        },
      }
    );
  },

  /** For the chosen candidate; null without a fit. */
  async validationStatus(evaluation: Evaluation) {
    const entry = fittedCandidates(await candidateComparisonOf(evaluation)).find(({ chosen }) => chosen);
    if (!entry) return null;
    const { assessment } = entry;
    return { failed: failedTests(assessment), thin: assessment.tests['chi-square'].verdict === 'thin' };
  },
};
