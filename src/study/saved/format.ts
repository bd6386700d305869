import { studySchema } from '../document';
import { z } from '../schema';

/** Any change to what a file may hold, even a new setting, takes a new version and a migration. */
export const formatVersion = 1;

/** Where a workspace keeps the file that its study came from, beside the source files. */
export const savedKey = 'saved';

/** A result that needed a source file, kept with the settings that it came from. */
const inputSchema = z.object({
  name: z.string(),
  settings: z.unknown(),
  value: z.unknown(),
  hash: z.string(),
});

/** A `.qxlab` file. */
export const savedSchema = z.object({
  format: z.literal('qxlab-study'),
  formatVersion: z.literal(formatVersion),
  engineVersion: z.string(),
  savedOn: z.iso.date(),
  study: studySchema,
  results: z.record(z.string(), z.unknown()),
  inputs: z.array(inputSchema),
  files: z.array(z.object({ hash: z.string(), gzipBase64: z.array(z.string()) })),
});

export type Saved = z.infer<typeof savedSchema>;
