import { findStatutory } from '../../engine/tables/statutory';
import type { Words } from '../../i18n/words';
import { blendShares } from '../../study/tables/resolve';
import type { BlendChoice, TableChoice } from '../../study/tables/section';

const percent = (words: Words, share: number) => words.t('table.percent', { share });

function describeBlend(words: Words, choice: BlendChoice, maleShare: number | null): string {
  const names = choice.tables.map((table) => describeTable(words, table));
  const { weights } = choice;
  if (weights === 'exposure' && maleShare === null)
    return words.t('table.by-exposure', { men: names[0], women: names[1] });
  if (weights !== 'exposure' && !weights.some((weight) => weight > 0)) return names.join(' + ');
  const shares = blendShares(choice, maleShare);
  if (shares.includes(1)) return names[shares.indexOf(1)];
  return names.map((name, index) => `${percent(words, shares[index])} ${name}`).join(' + ');
}

function describeSource(words: Words, choice: TableChoice, maleShare: number | null): string {
  switch (choice.kind) {
    case 'statutory': {
      const name = findStatutory(choice.id)?.name ?? choice.id;
      return choice.shifted ? words.t('table.with-shifts', { name }) : name;
    }
    case 'imported':
      return choice.table.name || choice.file.name;
    case 'blend':
      return describeBlend(words, choice, maleShare);
    case 'projection':
      return words.t(choice.positioned ? 'projection.table.positioned' : 'projection.table.population');
    case 'segment':
      return choice.segment === null
        ? words.t('table.of-all-lives')
        : words.t('table.of-segment', { segment: choice.segment });
  }
}

/** Such as “60 % of TH 00-02, ages shifted by −2”. With `maleShare`, a blend by exposure shows its weights. */
export function describeTable(words: Words, choice: TableChoice, maleShare: number | null = null): string {
  const { generation, shift = 0, factor = 1 } = choice;
  const source = describeSource(words, choice, maleShare);
  const name = choice.kind === 'blend' ? `(${source})` : source;
  return [
    factor === 1 ? source : words.t('table.share-of', { share: factor, name }),
    generation !== undefined && words.t('table.born-in', { generation }),
    shift !== 0 && words.t('table.shifted-by', { shift: `${shift > 0 ? '+' : '−'}${Math.abs(shift)}` }),
  ]
    .filter(Boolean)
    .join(', ');
}

/** Where the table comes from: its legal text, or its file. */
export function describeOrigin(words: Words, choice: TableChoice): string[] {
  if (choice.kind === 'blend')
    return [...new Set(choice.tables.flatMap((table) => describeOrigin(words, table)))];
  if (choice.kind === 'imported') return [words.t('table.from-file', { name: choice.file.name })];
  const source = choice.kind === 'statutory' && findStatutory(choice.id)?.source;
  return source ? [words.t(`table.source.${source}`)] : [];
}
