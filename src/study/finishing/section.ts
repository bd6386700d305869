import { covers } from '../../engine/finishing/margin';
import { settingsSchema, z } from '../schema';
import { improvementScaleSchema, tableChoiceSchema } from '../tables/section';

/** `method` is an id of the step's registry, `none`, or (extension and closure) `auto`. */
const step = (usual: 'auto' | 'none') =>
  z.object({ method: z.string().default(usual), settings: settingsSchema.default({}) });

const reason = z.string().default('');

export const finishingSection = z.object({
  /** What the table will price, which sets the prudent direction. */
  cover: z.enum(covers).default('death'),
  surface: z
    .object({
      /** Of a fit by age and year, the year whose rates are kept; null for that of the mean date. */
      year: z.int().nullable().default(null),
      /** Of a fit by age and duration, the years that have select rates; null for five. */
      selectYears: z.int().min(0).nullable().default(null),
    })
    .prefault({}),
  extension: step('auto').prefault({}),
  trend: step('none')
    .extend({
      /** The generational table that the method `table` follows; null for the study's reference. */
      table: tableChoiceSchema.nullable().default(null),
      /** What the method `scale` applies. */
      scale: improvementScaleSchema.nullable().default(null),
    })
    .prefault({}),
  closure: step('auto').extend({ reason }).prefault({}),
  margin: step('none').extend({ reason }).prefault({}),
  /** The table in force, which the final table and its reserve are compared with. */
  inForce: tableChoiceSchema.nullable().default(null),
  /** The yearly rate for commutation numbers, annuities and insurances. */
  interest: z.number().gt(-1).max(1).default(0.02),
  /** The number of redrawn studies behind estimation risk. */
  draws: z.int().min(20).max(10_000).default(500),
});

export type Finishing = z.infer<typeof finishingSection>;
