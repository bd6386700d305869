import type { Obstacle } from '../../engine/valuation/product';
import type { AgeBand } from '../../engine/valuation/bands';
import type { Sensitivity } from '../../engine/valuation/sensitivities';
import type { Words } from '../../i18n/words';
import { ownTableName, type ComparedTable } from '../../study/valuation/choices';
import type { BasisChoice } from '../../study/valuation/section';
import { describeTable } from '../tables/describe';

export function describeBasis(words: Words, choice: BasisChoice): string {
  switch (choice.kind) {
    case 'experience':
      return [words.t('valuation.final-table'), choice.segment].filter(Boolean).join(' · ');
    case 'unisex':
      return describeTable(words, choice.table);
    case 'by-sex':
      return `${describeTable(words, choice.male)} / ${describeTable(words, choice.female)}`;
  }
}

/** Short enough for a legend. */
export function comparedName(words: Words, { role, choice }: ComparedTable): string {
  if (role === 'current') return words.t('valuation.current');
  return role === 'before-margin' ? words.t('valuation.before-margin') : describeBasis(words, choice);
}

export function describeExclusion(words: Words, { reason, column, table = '' }: Obstacle): string {
  return words.t(`exclusion.${reason}`, {
    column: column ? words.t(`policy-column.${column}`) : '',
    table: table === ownTableName ? words.t('valuation.final-table') : table,
  });
}

export const bandName = ({ from, to }: AgeBand): string => (from === to ? String(from) : `${from}–${to}`);

export function sensitivityName(words: Words, { id, change }: Sensitivity): string {
  const size = words.significant(100 * Math.abs(change), 3);
  return words.t(`sensitivity.${id}.moved`, { change: `${change < 0 ? '−' : '+'}${size}` });
}

export const money = (words: Words, amount: number | null) => words.number(amount, 0);

export const signedMoney = (words: Words, amount: number) =>
  (amount >= 0.5 ? '+' : '') + money(words, amount);

/** Relative to the size of the base, so that a rise is positive on a negative best estimate too. */
export const relativeChange = (change: number, base: number) => (base === 0 ? null : change / Math.abs(base));
