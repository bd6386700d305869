import { causes, sexes } from '../../engine/experience/dataset';
import { dateOrders } from '../../formats/cells/date';
import { layouts, roleIds } from '../../formats/experience/layouts';
import { fileSchema, z } from '../schema';

/** What any file of rows may leave open. Whatever is absent is recognised from the file. */
export const conventionsSchema = z.object({
  /** From 1; 0 for a file without headers. */
  headerRow: z.int().min(0).optional(),
  dateOrder: z.enum(dateOrders).optional(),
  decimalMark: z.enum(['.', ',']).optional(),
  /** Of the date serials in a text file. */
  epoch: z.literal([1900, 1904]).optional(),
});

/** A file of experience data, with the user's corrections to how it is read. */
export const sourceSchema = z.object({
  ...fileSchema.shape,
  ...conventionsSchema.shape,
  /** Sheets, or blocks as `Sheet!B4`. */
  blocks: z.array(z.string()).optional(),
  layout: z.enum(layouts).optional(),
  /** Role → header; null for a role that no column has. */
  columns: z.partialRecord(z.enum(roleIds), z.string().nullable()).optional(),
  /** What the figures of a matrix are, where nothing in the file says. */
  holds: z.enum(['deaths', 'exposure']).optional(),
  sexes: z.array(z.object({ value: z.string(), sex: z.enum(sexes) })).optional(),
  /** Where each sex has its own columns: read this one alone. */
  sexColumn: z.enum(['male', 'female', 'total']).optional(),
});

export type Source = z.infer<typeof sourceSchema>;

export const sourcesSection = z.object({
  files: z.array(sourceSchema).default([]),
  /** What the statuses mean, where the usual words do not say or the user disagrees. */
  statuses: z.array(z.object({ value: z.string(), cause: z.enum(causes) })).default([]),
});

export type Sources = z.infer<typeof sourcesSection>;
