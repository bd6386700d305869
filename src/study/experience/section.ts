import { measures } from '../../engine/experience/observations';
import { dateSchema, z } from '../schema';

export const experienceSection = z.object({
  measure: z.enum(measures).default('death'),
  scale: z.enum(['age', 'duration']).default('age'),
  /** Null where the data decides. */
  from: dateSchema.nullable().default(null),
  to: dateSchema.nullable().default(null),
  /** The column whose levels each get their own table. */
  split: z.string().nullable().default(null),
});
