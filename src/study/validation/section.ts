import { defaultTestOptions } from '../../engine/validation/verdict';
import { z } from '../schema';

export const validationSection = z.object({
  /** A test fails below this p-value. */
  significance: z.number().min(0.001).max(0.2).default(defaultTestOptions.significance),
  /** Pool neighbouring ages until each cell expects five deaths. */
  pooling: z.boolean().default(defaultTestOptions.pooling),
});
