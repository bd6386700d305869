import type { Evaluation } from '../evaluation';
import { crudeRatesOf, experienceOf, segmentLevelsOf } from './stages';

export const experienceQueries = {
  async crudeRates(evaluation: Evaluation) {
    const { layout, measure, scale, unit, basis, weight } = await experienceOf(evaluation);
    return { ...(await crudeRatesOf(evaluation)), layout, measure, scale, unit, basis, weight };
  },
  segmentLevels: segmentLevelsOf,
};
