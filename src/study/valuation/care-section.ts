import { lawSexes, type CareLawKind } from '../../engine/valuation/care/laws';
import { fileSchema, z } from '../schema';
import { noticeSchema } from '../tables/section';

const lawSchema = z.object({
  monthly: z.boolean(),
  rows: z
    .array(
      z.object({
        sex: z.enum(lawSexes),
        age: z.int().min(0).max(130),
        q: z.array(z.number().min(0).max(1)).min(1),
      }),
    )
    .min(1),
});

export const largestIntensity = 50;

const lawChoiceSchema = z.discriminatedUnion('kind', [
  /** Yearly. */
  z.object({ kind: z.literal('constant'), intensity: z.number().min(0).max(largestIntensity) }),
  /** The study's final table before its margin, for one segment, or by sex and age at entry as the study is split. */
  z.object({ kind: z.literal('experience'), segment: z.string().nullable().default(null) }),
  /** A copy of it, which stays when the study turns to the other law. */
  z.object({ kind: z.literal('kept'), law: lawSchema }),
  z.object({
    kind: z.literal('imported'),
    law: lawSchema,
    files: z.array(fileSchema).min(1),
    assumptions: z.array(noticeSchema).default([]),
  }),
  z.object({ kind: z.literal('simulated') }),
]);

const slot = lawChoiceSchema.nullable().default(null);

/** Null for the usual choice. Without an incidence of its own, partial dependency is not covered. */
export const careSchema = z.object({
  incidence: slot,
  continuance: slot,
  'partial-incidence': slot,
  'partial-continuance': slot,
});

export type LawChoice = z.infer<typeof lawChoiceSchema>;
export type ImportedLaw = Extract<LawChoice, { kind: 'imported' }>;
export type LawSlot = keyof z.infer<typeof careSchema>;
export const lawSlots = Object.keys(careSchema.shape) as LawSlot[];

export const kindOfSlot = (name: LawSlot): CareLawKind =>
  name.endsWith('incidence') ? 'incidence' : 'continuance';
