import { fileSchema, z } from '../schema';

export const sourcesSection = z.object({
  files: z.array(fileSchema).default([]),
});
