import type { Evaluation } from '../evaluation';
import { samplePayments } from './sample';
import { premiumsOf } from './stages';

export const premiumQueries = {
  premiums: premiumsOf,
  samplePayments: async (_: Evaluation, names: Record<string, string>) => samplePayments(names),
};
