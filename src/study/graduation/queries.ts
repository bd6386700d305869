import { rangeErrorsOf, relationOf, sweepOf } from './explorers';
import { fitsOf, fittingRangeOf, fittingReferenceOf } from './stages';
import { startingCandidatesOf } from './starting-candidates';
import { trialsOf } from './trials';

export const graduationQueries = {
  fits: fitsOf,
  fittingRange: fittingRangeOf,
  fittingReference: fittingReferenceOf,
  rangeErrors: rangeErrorsOf,
  relation: relationOf,
  startingCandidates: startingCandidatesOf,
  sweep: sweepOf,
  trials: trialsOf,
};
