import { z } from '../schema';

export const noteIds = ['author', 'purpose', 'conclusion', 'data', 'conditions', 'monitoring'] as const;
export type NoteId = (typeof noteIds)[number];

export const reportSection = z.object({
  /** Whether the dossier measures estimation risk, which takes hundreds of refits. */
  estimationRisk: z.boolean().default(false),
  /** The actuary's own words. */
  notes: z.partialRecord(z.enum(noteIds), z.string()).default({}),
});
