import { rangeSchema, settingsSchema, z } from '../schema';
import { sourceSchema } from '../sources/section';

export const longestHorizon = 150;

/** Null for what the data suggests; `all` for all that can be fitted. */
const extent = z
  .union([rangeSchema, z.literal('all')])
  .nullable()
  .default(null);

export const projectionSection = z.object({
  /** Where the deaths and exposure come from: `files`, the simulated country, or the study's portfolio. Null while unused. */
  data: z.enum(['files', 'sample', 'portfolio']).nullable().default(null),
  files: z.array(sourceSchema).default([]),
  /** In a study split by sex, each sex's segment takes its own instead. */
  sex: z.enum(['total', 'male', 'female']).default('total'),
  ages: extent,
  years: extent,
  /** The models that are compared. The chosen one always is. */
  models: z.array(z.string()).default(['lc', 'apc', 'cbd', 'm7']),
  chosen: z.string().default('lc'),
  reason: z.string().default(''),
  /** Of the fit, the forecast and the simulation. All models share them, each taking those that it declares. */
  settings: settingsSchema.default({}),
  horizon: z.int().min(1).max(longestHorizon).default(50),
  /** The last year that the back-test fits; null to hold back a quarter of the years, and at most ten. */
  backTestYear: z.int().nullable().default(null),
  closure: z
    .object({ method: z.string().default('coale-kisker'), settings: settingsSchema.default({}) })
    .prefault({}),
  /** Whether the portfolio is positioned on the projection. */
  positioned: z.boolean().default(false),
  /** The age of the life expectancies and of the annuity, and the annuity's yearly rate of interest. */
  age: z.int().min(0).default(60),
  interest: z.number().gt(-1).max(1).default(0.02),
});

export type ProjectionSection = z.infer<typeof projectionSection>;
