import { experienceQueries } from './experience/queries';
import { finishingQueries } from './finishing/queries';
import { graduationQueries } from './graduation/queries';
import { monitoringQueries } from './monitoring/queries';
import { premiumQueries } from './premiums/queries';
import { projectionQueries } from './projection/queries';
import { reportQueries } from './report/queries';
import { sourceQueries } from './sources/queries';
import { savedQueries } from './saved/queries';
import { tableQueries } from './tables/queries';
import { validationQueries } from './validation/queries';
import { valuationQueries } from './valuation/queries';

/**
 * What the page may ask the study worker. A query is `(evaluation, argument?) => Promise<plain data>`.
 * Each area lists its own in its `queries.ts`, spread here in alphabetical order.
 */
export const queries = {
  ...experienceQueries,
  ...finishingQueries,
  ...graduationQueries,
  ...monitoringQueries,
  ...premiumQueries,
  ...projectionQueries,
  ...reportQueries,
  ...sourceQueries,
  ...savedQueries,
  ...tableQueries,
  ...validationQueries,
  ...valuationQueries,
};

export type Queries = typeof queries;

/** These give way to other requests at every checkpoint, so that curves never wait for them. */
export const backgroundQueries: (keyof Queries)[] = ['candidateReserves'];
