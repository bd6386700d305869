import { isoDate } from '../../engine/calendar';
import type { LawKind } from '../../engine/valuation/laws';
import type { CareLawKind } from '../../engine/valuation/care/laws';
import { productOf } from '../../engine/valuation/products/registry';
import { lackingColumns } from '../../engine/valuation/screening';
import { readLaws } from '../../formats/premiums/laws';
import type { CurveChoices } from '../../formats/valuation/curve';
import { fileOf, type Evaluation } from '../evaluation';
import type { StudyFile } from '../schema';
import { careSummaryOf } from './care';
import { chosenLawsOf, importedLaw, lawOf } from './care-laws';
import { annuityFloorOf, candidateReservesOf, reserveRiskOf, waterfallOf } from './comparisons';
import { importedCurve } from './curve';
import { productSettingsOf } from './laws';
import { excludedPoliciesOf, policyDetailOf, valuedPoliciesOf } from './listing';
import { policyReadingOf, valuationDateOf } from './policies';
import { simulationOf } from './simulation';
import { accountsOf, capitalOf, sensitivitiesOf, valuationsOf } from './stages';
import { valuationSummaryOf } from './summary';

export const valuationQueries = {
  accounts: accountsOf,
  annuityFloor: annuityFloorOf,
  candidateReserves: candidateReservesOf,
  capital: capitalOf,
  careLaw: lawOf,
  careLaws: chosenLawsOf,
  careSummary: careSummaryOf,
  excludedPolicies: excludedPoliciesOf,
  policyDetail: policyDetailOf,
  async policySource(evaluation: Evaluation) {
    const { policies, ...reading } = await policyReadingOf(evaluation);
    const { product, constants } = evaluation.study.valuation;
    const supplied = Object.keys(policies.columns);
    return {
      ...reading,
      supplied,
      lacking: lackingColumns(productOf(product), [...supplied, ...Object.keys(constants)]),
    };
  },
  productSettings: productSettingsOf,
  readCareLaw: (_: Evaluation, { blob, name, kind }: { blob: Blob; name: string; kind: CareLawKind }) =>
    importedLaw(blob, name, kind),
  readCurve: (evaluation: Evaluation, { file, ...choices }: CurveChoices & { file: StudyFile }) =>
    importedCurve(fileOf(evaluation, file), file, choices),
  readLaws: (_: Evaluation, { file, name, kinds }: { file: Blob; name: string; kinds: LawKind[] }) =>
    readLaws(file, name, kinds),
  reserveRisk: reserveRiskOf,
  sensitivities: sensitivitiesOf,
  valuationDate: async (evaluation: Evaluation) => isoDate(await valuationDateOf(evaluation)),
  valuationSimulation: simulationOf,
  valuationSummary: valuationSummaryOf,
  valuations: valuationsOf,
  valuedPolicies: valuedPoliciesOf,
  waterfall: waterfallOf,
};
