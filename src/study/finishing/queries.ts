import type { Evaluation } from '../evaluation';
import { everyFinalTableOf, tableResultsOf } from './results';
import { finalTableOf } from './stages';
import { closuresViewOf, comparisonViewOf, finalTableViewOf, riskViewOf, tableStatusOf } from './views';

export const finishingQueries = {
  finalTable: finalTableViewOf,
  finalTableStatus: tableStatusOf,
  finalLifeTable: async (evaluation: Evaluation) => (await finalTableOf(evaluation)).table,
  closureTrials: closuresViewOf,
  inForceComparison: comparisonViewOf,
  estimationRisk: riskViewOf,
  everyFinalTable: everyFinalTableOf,
  tableResults: tableResultsOf,
};
