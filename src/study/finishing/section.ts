import { z } from '../schema';

export const finishingSection = z.object({});
