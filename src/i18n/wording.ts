export const languages = ['en', 'fr'] as const;
export type Language = (typeof languages)[number];

/**
 * Each key's text in English and in French, side by side so that neither is forgotten.
 * Parameters print as they are (`{{age}}`) or through a format: `{{count, number}}`, `{{ratio, percent}}`,
 * `{{day, date}}` (a day number or an ISO date), or `{{key, term}}` (the wording of that key).
 * A key may have variants for what the study measures, and any text may use its nouns: see `subject.ts`.
 * Keys ending in `_one` and `_other` follow the parameter `count`.
 */
export type Wording = Record<string, readonly [english: string, french: string]>;
