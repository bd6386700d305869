import { lawKinds } from '../../engine/valuation/laws';
import { liabilityMeasures } from '../../engine/valuation/reserves';
import { dateSchema, fileSchema, settingsSchema, z } from '../schema';
import { conventionsSchema } from '../sources/section';
import { noticeSchema, tableChoiceSchema } from '../tables/section';
import { careSchema } from './care-section';

const policiesSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('file'),
    file: fileSchema,
    sheet: z.string().optional(),
    ...conventionsSchema.shape,
    /** Column of the product → header of the file, or null for none; only where recognition is overruled. */
    columns: z.record(z.string(), z.string().nullable()).default({}),
    /** A row must match every filter, by any of its values. `column` is a header. */
    filters: z.array(z.object({ column: z.string(), values: z.array(z.string()) })).optional(),
  }),
  /** The lives of the study that are in force at the valuation date. */
  z.object({ kind: z.literal('in-force') }),
  z.object({ kind: z.literal('sample'), count: z.int().min(1).max(1_000_000) }),
]);

const spotRates = z.array(z.number().gt(-1).lt(1)).min(1);

const curveSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('flat'), rate: z.number().gt(-1).lt(1) }),
  z.object({
    kind: z.literal('imported'),
    file: fileSchema,
    /** Held here, so that the study needs no other file. */
    spot: spotRates,
    /** Without the volatility adjustment, where `spot` has one. */
    basicSpot: spotRates.nullable(),
    source: z.enum(['eiopa', 'spot', 'forward']),
    column: z.string(),
    columns: z.array(z.string()),
    date: dateSchema.nullable(),
    assumptions: z.array(noticeSchema),
  }),
]);

const basisSchema = z.discriminatedUnion('kind', [
  /** The study's final table, for one segment or for all lives; by sex where the study is split by sex. */
  z.object({ kind: z.literal('experience'), segment: z.string().nullable().default(null) }),
  z.object({ kind: z.literal('unisex'), table: tableChoiceSchema }),
  z.object({ kind: z.literal('by-sex'), male: tableChoiceSchema, female: tableChoiceSchema }),
]);

export const valuationSection = z.object({
  /** Null while the step is not used. */
  policies: policiesSchema.nullable().default(null),
  product: z.string().default('loan'),
  settings: settingsSchema.default({}),
  /** The laws that are the study's own, in place of those in `settings`. */
  ownLaws: z.array(z.enum(lawKinds)).default([]),
  /** The segment whose lapse law is taken; null for that of all contracts. */
  lapseSegment: z.string().nullable().default(null),
  care: careSchema.prefault({}),
  /** The same value for every policy, in a column that their source lacks. */
  constants: z.record(z.string(), z.number()).default({}),
  /** Null for the last day of the study's period. */
  date: dateSchema.nullable().default(null),
  curve: curveSchema.default({ kind: 'flat', rate: 0.025 }),
  /** Null for the study's final table, or without one the table in force. */
  table: basisSchema.nullable().default(null),
  /** Null for the table in force of the Final table step, or else the study's reference. */
  current: basisSchema.nullable().default(null),
  others: z.array(basisSchema).default([]),
  /** The statutory table that annuities must not be priced below; null for the table in force. */
  floor: basisSchema.nullable().default(null),
  /** What the candidates, the waterfall and estimation risk are measured on. */
  measure: z.enum(liabilityMeasures).default('reserve'),
  bandWidth: z.int().min(1).max(50).default(10),
  estimationRisk: z.boolean().default(false),
  solvency: settingsSchema.default({}),
  sensitivities: settingsSchema.default({}),
  /** Null until it is asked for. */
  simulation: settingsSchema.nullable().default(null),
});

export type ValuationSection = z.infer<typeof valuationSection>;
export type PolicySource = z.infer<typeof policiesSchema>;
export type PolicyFile = Extract<PolicySource, { kind: 'file' }>;
export type CurveChoice = z.infer<typeof curveSchema>;
export type BasisChoice = z.infer<typeof basisSchema>;
