import { trendCurves } from '../../engine/graduation/trend-curves';
import { fileSchema, settingsSchema, z } from '../schema';
import { conventionsSchema } from '../sources/section';

const curveSchema = z.object({
  curve: z.enum(trendCurves).default('power'),
  settings: settingsSchema.default({}),
});

export const premiumsSection = z.object({
  /** The yearly payment history; null while the step is not used. */
  history: z
    .object({
      file: fileSchema,
      sheet: z.string().optional(),
      ...conventionsSchema.shape,
      /** Role → header, or null for none; only where recognition is overruled. */
      columns: z.record(z.string(), z.string().nullable()).default({}),
    })
    .nullable()
    .default(null),
  /** Null for all the products of the history together. */
  product: z.string().nullable().default(null),
  persistency: curveSchema.prefault({}),
  premium: curveSchema.prefault({}),
});

export type PremiumsSection = z.infer<typeof premiumsSection>;
export type HistoryFile = NonNullable<PremiumsSection['history']>;
