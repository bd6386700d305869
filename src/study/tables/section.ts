import { ageBases, oldestAge } from '../../engine/tables/table';
import { fileSchema, z } from '../schema';

const age = z.int().min(0).max(oldestAge);
const rate = z.number().min(0).max(1);
const rates = z
  .array(rate)
  .min(1)
  // A law by month is longer than any by age.
  .max(12 * (oldestAge + 1));
const grid = z.array(z.array(rate.nullable()).max(oldestAge + 1)).min(1);
const heading = { name: z.string(), basis: z.enum(ageBases), firstAge: age };

export const lifeTableSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('period'), ...heading, q: rates }),
  z.object({ kind: z.literal('generational'), ...heading, firstGeneration: z.int(), q: grid }),
  z.object({ kind: z.literal('select'), ...heading, firstEntryAge: age, select: grid, q: rates }),
]);

export const improvementScaleSchema = z.object({
  kind: z.literal('improvement'),
  name: z.string(),
  firstAge: age,
  firstYear: z.int().nullable(),
  rates: z.array(z.array(z.number().gt(-1).lt(1)).min(1)).min(1),
});

export const noticeSchema = z.object({
  code: z.string(),
  parameters: z.record(z.string(), z.union([z.string(), z.number()])).optional(),
});

export const largestShift = 30;

/** Applied in this order. */
const adjustments = {
  /** Keeps one birth year of a generational table. */
  generation: z.int().optional(),
  /** q_x becomes q_(x + shift). */
  shift: z.int().min(-largestShift).max(largestShift).optional(),
  /** Multiplies q: 0.6 is 60 % of the table. */
  factor: z.number().positive().optional(),
};

const statutory = z.object({
  kind: z.literal('statutory'),
  id: z.string(),
  /** With the age shifts of the law. */
  shifted: z.boolean().default(false),
  ...adjustments,
});

const imported = z.object({
  kind: z.literal('imported'),
  /** Held here, so that the study needs no other file. */
  table: lifeTableSchema,
  file: fileSchema,
  /** What the reader inferred. */
  assumptions: z.array(noticeSchema).default([]),
  ...adjustments,
});

const blend = z.object({
  kind: z.literal('blend'),
  tables: z.array(z.discriminatedUnion('kind', [statutory, imported])).min(2),
  /** One for each table. By `exposure`, the first table takes the men's share and the second the women's. */
  weights: z.union([z.literal('exposure'), z.array(z.number().min(0))]),
  ...adjustments,
});

/** The graduated table of a level of the study's split; null for that of all lives. */
const segment = z.object({ kind: z.literal('segment'), segment: z.string().nullable(), ...adjustments });

/** The closed table of the Projection step: the population's, or the portfolio's once positioned on it. */
const projection = z.object({
  kind: z.literal('projection'),
  positioned: z.boolean().default(false),
  ...adjustments,
});

/** How a study names a table: as a reference, for comparison or for valuation. */
export const tableChoiceSchema = z.discriminatedUnion('kind', [
  statutory,
  imported,
  blend,
  segment,
  projection,
]);

export type TableChoice = z.infer<typeof tableChoiceSchema>;
export type ImportedChoice = z.infer<typeof imported>;
export type BlendChoice = z.infer<typeof blend>;
export type SingleChoice = BlendChoice['tables'][number];
/** A table that a later stage of the study computes. */
export type DerivedChoice = z.infer<typeof segment>;

/** A study with a reference and no data, as `qxlab table --save` writes it. */
export const holdsOnlyATable = (study: {
  sources: { files: unknown[] };
  graduation: { reference: TableChoice | null };
}) => study.sources.files.length === 0 && study.graduation.reference !== null;

export const defaultReference: BlendChoice = {
  kind: 'blend',
  tables: [
    { kind: 'statutory', id: 'TH00-02', shifted: false },
    { kind: 'statutory', id: 'TF00-02', shifted: false },
  ],
  weights: 'exposure',
};
