import { exitDays } from '../../engine/experience/audit/records';
import { rules, treatments } from '../../engine/experience/audit/rules';
import { bandMethods } from '../../engine/experience/crude-rates';
import { durationUnits } from '../../engine/experience/cursor';
import { estimators, intervals } from '../../engine/experience/estimators';
import { measures } from '../../engine/experience/observations';
import { sufficiencyCriteria } from '../../engine/experience/sufficiency';
import { ageBases } from '../../engine/tables/table';
import { dateSchema, rangeSchema, z } from '../schema';

const crudeSchema = z.object({
  /** Null for Kaplan–Meier on records and Hoem on aggregates. */
  estimator: z.enum(estimators).nullable().default(null),
  interval: z.enum(intervals).default('exact'),
  level: z.number().min(0.5).max(0.9999).default(0.95),
  band: z.enum(bandMethods).default('sidak'),
  sufficiency: z.enum(sufficiencyCriteria).default('cochran'),
  minimumExposure: z.number().min(0).default(1000),
  minimumCredibility: z.number().min(0).max(1).default(0.1),
});

export const experienceSection = z.object({
  measure: z.enum(measures).default('death'),
  /** Causes of exit, or statuses as the file words them; null for those that go with the measure. */
  events: z.array(z.string()).min(1).nullable().default(null),
  scale: z.enum(['age', 'duration']).default('age'),
  /** Of durations. */
  unit: z.enum(durationUnits).default('year'),
  basis: z.enum(ageBases).default('exact'),
  exitDay: z.enum(exitDays).default('counted'),
  weight: z.enum(['lives', 'amounts']).default('lives'),
  /** Null where the data decides. */
  from: dateSchema.nullable().default(null),
  to: dateSchema.nullable().default(null),
  /** A row must match every filter, by any of its values. The column `sex` has male, female and unknown. */
  filters: z.array(z.object({ column: z.string(), values: z.array(z.string()) })).default([]),
  /** Rows that entered before this day are left out. */
  enteredFrom: dateSchema.nullable().default(null),
  /** Attained ages; by duration, ages at entry. */
  ages: rangeSchema
    .refine(([first, last]) => first >= 0 && first <= last)
    .nullable()
    .default(null),
  /** The years dropped from the start of each contract. */
  selectYears: z.int().min(0).max(100).default(0),
  /** What an event counts for in the last month of the period, in the month before, and so on. */
  lateFactors: z.array(z.number().min(1).max(100)).max(36).default([]),
  /** The column whose levels each get their own table. */
  split: z.string().nullable().default(null),
  /** In a study of continuance, where each band of age at entry after the first begins; 75 and 85 if absent. */
  entryAgeCuts: z.array(z.int().min(1).max(130)).max(20).optional(),
  /** Where they differ from the audit's defaults. */
  treatments: z.partialRecord(z.enum(rules), z.enum(treatments)).default({}),
  crude: crudeSchema.prefault({}),
});

export type ExperienceSection = z.infer<typeof experienceSection>;
