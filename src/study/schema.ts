import { z } from 'zod';

// zod otherwise probes eval, which the content security policy forbids.
z.config({ jitless: true });

export { z };

export const settingsSchema = z.record(
  z.string(),
  z.union([z.string(), z.number(), z.boolean(), z.array(z.number())]),
);

export const rangeSchema = z.tuple([z.int(), z.int()]);

export const dateSchema = z.iso.date();

export const fileSchema = z.object({ name: z.string(), hash: z.string(), size: z.int() });
export type StudyFile = z.infer<typeof fileSchema>;
