import { covers } from '../../engine/finishing/margin';
import { experienceSection } from '../experience/section';
import { dateSchema, z } from '../schema';
import { sourcesSection } from '../sources/section';
import { lifeTableSchema } from '../tables/section';

const frozenSchema = z.object({
  date: dateSchema,
  cover: z.enum(covers),
  observedTo: dateSchema.nullable(),
  /** The conventions that the tables were built under, and that each extract is counted under. */
  experience: experienceSection,
  tables: z
    .array(
      z.object({
        segment: z.string().nullable(),
        table: lifeTableSchema,
        bestEstimate: lifeTableSchema.nullable(),
      }),
    )
    .min(1),
  mix: z.object({
    meanPosition: z.number(),
    shares: z.array(z.object({ column: z.string().nullable(), level: z.string(), share: z.number() })),
  }),
});

export type FrozenSection = z.infer<typeof frozenSchema>;

export const monitoringSection = z.object({
  frozen: frozenSchema.nullable().default(null),
  extract: sourcesSection.prefault({}),
  /** Null for the day after the study's period. */
  from: dateSchema.nullable().default(null),
  /** Null where the extract decides. */
  to: dateSchema.nullable().default(null),
  /** The actuary's conclusion. */
  notes: z.string().default(''),
});
