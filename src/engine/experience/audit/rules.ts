export const treatments = ['set-aside', 'keep', 'merge', 'impute'] as const;
export type Treatment = (typeof treatments)[number];

/** Each rule's treatments, the default first. Rules apply in this order, to the rows still in play. */
export const recordRules = {
  'never-dependent': ['set-aside'],
  'dependent-before-entry': ['set-aside', 'keep'],
  'missing-entry': ['set-aside', 'impute'],
  'missing-birth': ['set-aside', 'impute'],
  'unreadable-exit': ['set-aside', 'impute'],
  'birth-after-entry': ['set-aside', 'impute'],
  'entry-after-exit': ['set-aside', 'impute'],
  'death-without-date': ['set-aside', 'impute'],
  'age-out-of-range': ['set-aside', 'impute'],
  'no-time-observed': ['set-aside'],
  'missing-amount': ['set-aside', 'impute'],
  'exit-without-date': ['keep', 'set-aside', 'impute'],
  'death-after-exit': ['keep', 'set-aside'],
  'status-conflict': ['keep', 'set-aside'],
  'isolated-date': ['keep', 'set-aside'],
  'missing-sex': ['keep', 'set-aside'],
  duplicate: ['set-aside', 'keep'],
  superseded: ['set-aside', 'keep'],
  vanished: ['keep', 'impute', 'set-aside'],
  lookalike: ['keep', 'set-aside'],
  'several-deaths': ['keep', 'merge', 'set-aside'],
  overlap: ['keep', 'merge', 'set-aside'],
  'several-policies': ['keep', 'merge', 'set-aside'],
} as const;

export const aggregateRules = {
  'missing-figure': ['set-aside'],
  'negative-figure': ['set-aside'],
  'position-out-of-range': ['set-aside'],
  'deaths-without-exposure': ['set-aside', 'keep'],
  'deaths-above-exposure': ['keep', 'set-aside'],
  'repeated-cell': ['keep', 'set-aside'],
} as const;

export type Rule = keyof typeof recordRules | keyof typeof aggregateRules;

export const treatmentsByRule: Record<Rule, readonly Treatment[]> = { ...recordRules, ...aggregateRules };
export const rules = Object.keys(treatmentsByRule) as Rule[];

export type ChosenTreatments = Partial<Record<Rule, Treatment>>;
