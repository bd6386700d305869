import { sexAndEntryAgeColumn } from '../engine/experience/entry-ages';
import { sampleWords } from '../engine/experience/samples';
import { usualSubjects } from '../engine/experience/subject';
import { lawKinds } from '../engine/valuation/laws';
import type { newStudy } from './document';
import type { SampleRequest } from './experience/sample';
import { sampleValuation } from './valuation/choices';

type Sections = NonNullable<Parameters<typeof newStudy>[0]>;

/** The words of the samples' files, for the page to translate. */
export const wordsOfSamples = [...sampleWords, 'dependency', 'level', 'total', 'partial'];

interface SampleStudy {
  file: SampleRequest['id'];
  hasPayments?: boolean;
  /** Given the translation of those words. */
  sections(names: Record<string, string>): Sections;
}

const healthy = (id: string) => ({ kind: 'statutory', id, shifted: false, factor: 0.6 }) as const;
const healthyBySex = { kind: 'by-sex', male: healthy('TH00-02'), female: healthy('TF00-02') } as const;

function careStudy(measure: 'dependency-entry' | 'dependency-exit', split: string): SampleStudy {
  return {
    file: 'care',
    sections: ({ level, total }) => ({
      experience: { ...usualSubjects[measure], split, filters: [{ column: level, values: [total] }] },
      finishing: { cover: measure === 'dependency-exit' ? 'annuity' : 'death' },
      valuation: { ...sampleValuation('care'), current: healthyBySex },
    }),
  };
}

/** What each card of the first screen opens. */
const studies = {
  borrowers: { file: 'borrowers', sections: () => ({ valuation: sampleValuation('loan') }) },
  annuitants: {
    file: 'annuitants',
    sections: () => ({ finishing: { cover: 'annuity' }, valuation: sampleValuation('annuity') }),
  },
  savers: {
    file: 'savers',
    hasPayments: true,
    sections: () => ({
      experience: usualSubjects.surrender,
      valuation: { ...sampleValuation('savings'), ownLaws: [...lawKinds], measure: 'best-estimate' },
    }),
  },
  'care-incidence': careStudy('dependency-entry', 'sex'),
  'care-continuance': careStudy('dependency-exit', sexAndEntryAgeColumn),
} satisfies Record<string, SampleStudy>;

export type SampleStudyId = keyof typeof studies;
export const sampleStudies: Record<SampleStudyId, SampleStudy> = studies;
