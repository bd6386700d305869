import { everyFinalTableOf, tableResultsOf } from './results';
import { finalLifeTableOf } from './stages';
import { closuresViewOf, comparisonViewOf, finalTableViewOf, riskViewOf, tableStatusOf } from './views';

export const finishingQueries = {
  finalTable: finalTableViewOf,
  finalTableStatus: tableStatusOf,
  finalLifeTable: finalLifeTableOf,
  closureTrials: closuresViewOf,
  inForceComparison: comparisonViewOf,
  estimationRisk: riskViewOf,
  everyFinalTable: everyFinalTableOf,
  tableResults: tableResultsOf,
};
