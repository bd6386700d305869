import type { Cell, DecimalMark, Row } from '../sheets/sheet';
import { bareText } from './text';

const plain = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const currency = /^(?:[€$£]|EUR|USD|GBP|CHF)\s*|\s*(?:[€$£]|EUR|USD|GBP|CHF|euros?)$/gi;
const spacedThousands = /^[+-]?\d{1,3}([\s'’]\d{3})+([.,]\d*)?$/;
const commaThousands = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const pointThousands = /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/;
const eitherWay = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const longestNumber = 64;

function withoutDecoration(cell: string): string {
  if (cell.length > longestNumber) return '';
  return bareText(cell)
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^[−–]/, '-')
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^-(?=[€$£])(.)/, '$1-')
    .replace(currency, '')
    .replace(/\s*[%‰]$/, '');
}

/** The decimal mark that this cell proves; `either` for `1,234` and `1.234`; null if it has no mark. */
export function markShownBy(cell: Cell | undefined): DecimalMark | 'either' | null {
  if (typeof cell !== 'string' || !/[.,]/.test(cell)) return null;
  const text = withoutDecoration(cell);
  if (eitherWay.test(text)) return 'either';
  if (Number.isNaN(parseNumber(cell))) return null;
  if (commaThousands.test(text)) return '.';
  return pointThousands.test(text) || text.includes(',') ? ',' : '.';
}

/**
 * NaN for a blank or for anything but a number. `mark` only settles `1,234` and `1.234`: other numbers show
 * their own. `12 %` gives 0.12 and `12 ‰` 0.012.
 */
export function parseNumber(cell: Cell | undefined, mark: DecimalMark = '.'): number {
  if (typeof cell !== 'string') return cell !== undefined && Number.isFinite(cell) ? cell : NaN;
  let text = withoutDecoration(cell);
  if (eitherWay.test(text)) text = text.includes(mark) ? text : text.replace(/[.,]/, '');
  else if (spacedThousands.test(text)) text = text.replace(/[\s'’]/g, '');
  else if (commaThousands.test(text)) text = text.replaceAll(',', '');
  else if (pointThousands.test(text)) text = text.replaceAll('.', '');
  text = text.replace(',', '.');
  const value = plain.test(text) ? Number(text) : NaN;
  if (!Number.isFinite(value)) return NaN;
  return value / (cell.includes('%') ? 100 : cell.includes('‰') ? 1000 : 1);
}

/** The mark that most cells prove. Without proof, a lone comma is decimal unless commas are the delimiter. */
export function decimalMarkOf(rows: readonly Row[], delimiter: string | null): DecimalMark {
  const votes = { '.': 0, ',': 0, either: 0 };
  for (const row of rows)
    for (const cell of row) {
      const shown = markShownBy(cell);
      if (shown === 'either') votes.either += String(cell).includes(',') ? 1 : -1;
      else if (shown) votes[shown]++;
    }
  if (votes['.'] !== votes[',']) return votes['.'] > votes[','] ? '.' : ',';
  return votes.either > 0 && delimiter !== ',' ? ',' : '.';
}
