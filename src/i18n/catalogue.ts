import type { Wording } from './wording';

export const wordingFiles = import.meta.glob<Wording>('./wording/**/*.ts', {
  eager: true,
  import: 'default',
});

export const catalogue: Wording = Object.fromEntries(Object.values(wordingFiles).flatMap(Object.entries));
