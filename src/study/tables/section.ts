import { z } from '../schema';

/** How a study names a table: as a reference, for comparison or for valuation. */
export const tableChoiceSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('statutory'), id: z.string(), shifted: z.boolean().default(false) }),
]);

export type TableChoice = z.infer<typeof tableChoiceSchema>;
