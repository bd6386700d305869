import type { ReactNode } from 'react';
import type { Grouping } from '../../engine/validation/actual-expected';
import { candidateName, levelName, namesOf, type Names } from '../../figures/names';
import { seriesColour } from '../../figures/theme';
import type { Words } from '../../i18n/words';
import type { FittedCandidate } from '../../study/validation/stages';
import type { QueryResult } from '../../workers/study-client';
import type { Query } from '../state/query';

export const tabs = ['tests', 'ratios', 'residuals', 'segments'] as const;

export type Shown = FittedCandidate & { id: string; name: string; colour: string };

/** What every tab shows: the candidates that fit, under their names, and the words for the study's variables. */
export interface Scene {
  /** Tells whether the comparison is being replaced. */
  query: Query<unknown>;
  comparison: QueryResult<'comparison'>;
  crude: QueryResult<'crudeRates'>;
  fitted: Shown[];
  selected: Shown;
  /** The second candidate, in the views that show two. */
  beside: Shown | null;
  /** One sentence for each candidate without a fit. */
  failures: string[];
  names: Names;
  groupingName(by: Grouping): string;
  keyName(by: Grouping, key: string | number): string;
}

export interface TabProps {
  scene: Scene;
  /** The controls that choose the candidates in view. */
  picker: ReactNode;
}

interface Choices {
  selected: string | null;
  /** Undefined until the user chooses; null for no second candidate. */
  beside: string | null | undefined;
  split: string | null;
}

export function sceneOf(
  words: Words,
  comparison: Scene['comparison'],
  crude: Scene['crude'],
  choices: Choices,
): Omit<Scene, 'query'> | null {
  const all = comparison.candidates.map(({ candidate }) => candidate);
  const named = comparison.candidates.map((entry) => ({
    ...entry,
    id: entry.candidate.id,
    name: candidateName(words, all, entry.candidate),
    colour: seriesColour(entry.candidate.colour),
  }));
  const fitted = named.filter((entry) => entry.fit !== null);
  if (fitted.length === 0) return null;
  const selected =
    fitted.find(({ id }) => id === choices.selected) ?? fitted.find(({ chosen }) => chosen) ?? fitted[0];
  const others = choices.beside === null ? [] : fitted.filter((entry) => entry !== selected);
  const cohort = crude.scale === 'age' ? 'birth-year' : 'entry-year';
  return {
    comparison,
    crude,
    fitted,
    selected,
    beside: others.find(({ id }) => id === choices.beside) ?? others[0] ?? null,
    failures: named.flatMap(({ name, failure }) =>
      failure ? [words.t('validation.not-fitted', { name, reason: words.notice(failure) })] : [],
    ),
    names: namesOf(words, crude),
    groupingName: (by) => words.t(`validation.by.${by === 'cohort' ? cohort : by}`),
    keyName: (by, key) => levelName(words, by === 'segment' ? choices.split : by, String(key)),
  };
}

export const pairOf = ({ selected, beside }: Scene): Shown[] => (beside ? [selected, beside] : [selected]);
