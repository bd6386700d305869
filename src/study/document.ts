import { experienceSection } from './experience/section';
import { finishingSection } from './finishing/section';
import { graduationSection } from './graduation/section';
import { premiumsSection } from './premiums/section';
import { projectionSection } from './projection/section';
import { monitoringSection } from './monitoring/section';
import { reportSection } from './report/section';
import { z } from './schema';
import { sourcesSection } from './sources/section';
import { validationSection } from './validation/section';
import { valuationSection } from './valuation/section';

/** The study: every setting, seed and reason. Each result is a pure function of it and of its source files. */
export const studySchema = z.object({
  name: z.string().default(''),
  /** The data comes from the simulator. */
  simulated: z.boolean().default(false),
  seed: z.int().default(1),
  sources: sourcesSection.prefault({}),
  experience: experienceSection.prefault({}),
  graduation: graduationSection.prefault({}),
  validation: validationSection.prefault({}),
  finishing: finishingSection.prefault({}),
  premiums: premiumsSection.prefault({}),
  projection: projectionSection.prefault({}),
  valuation: valuationSection.prefault({}),
  monitoring: monitoringSection.prefault({}),
  report: reportSection.prefault({}),
});

export type Study = z.infer<typeof studySchema>;

/** A study with the defaults for whatever is not given. */
export function newStudy(given: z.input<typeof studySchema> = {}): Study {
  return studySchema.parse(given);
}
