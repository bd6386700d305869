import { rangeSchema, settingsSchema, z } from '../schema';
import { tableChoiceSchema } from '../tables/section';

const candidateSchema = z.object({
  id: z.string(),
  model: z.string(),
  /** The user's name for it; blank for the model's. */
  name: z.string().default(''),
  /** An index into the palette. */
  colour: z.int().min(0).default(0),
  settings: settingsSchema.default({}),
  /** Its own fitting range; null for the study's. */
  range: rangeSchema.nullable().default(null),
  /** The second dimension of a surface. */
  by: z.enum(['year', 'duration']).nullable().default(null),
  /** Why it was kept or rejected. */
  reason: z.string().default(''),
});

export type Candidate = z.infer<typeof candidateSchema>;

export const graduationSection = z.object({
  /** Where candidates are fitted and compared; null for the range that the crude rates suggest. */
  range: rangeSchema.nullable().default(null),
  /** Null for the statutory blend that matches the exposure. */
  reference: tableChoiceSchema.nullable().default(null),
  candidates: z.array(candidateSchema).default([]),
  chosen: z.string().nullable().default(null),
});
