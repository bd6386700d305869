import { fitsOf, fittingRangeOf, fittingReferenceOf } from './stages';
import { startingCandidatesOf } from './starting-candidates';

export const graduationQueries = {
  fits: fitsOf,
  fittingRange: fittingRangeOf,
  fittingReference: fittingReferenceOf,
  startingCandidates: startingCandidatesOf,
};
