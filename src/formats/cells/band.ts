import { textOf, type Cell } from '../sheets/sheet';
import { parseNumber } from './number';

/** Ages or durations from `first`; `width` is Infinity for an open band. */
export interface Band {
  first: number;
  width: number;
}

const units = /(?<![a-z])(ages?|ans?|annees?|years?|yrs?|y|old|de|from|revolus?)(?![a-z])/g;

/** `60`, `2 ans`, `60-64`, `[60 ; 65[`, `(60,65]`, `110+`, `100 et plus`, `<1`. */
export function parseBand(cell: Cell | undefined): Band | null {
  const text = textOf(cell).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  if (text.length > 40) return null;
  const label = text.replace(units, '').replace(/\s+/g, '');
  const range = /^([[(\]]?)(\d+)(?:[-–—;:_]|,(?=\d+[[)\]])|\.\.|a|to)(\d+)([[)\]]?)$/.exec(label);
  if (range) {
    const [, opening, first, last, closing] = range;
    const halfOpen = opening === '(' || opening === ']' || closing === ')' || closing === '[';
    const width = Number(last) - Number(first) + (halfOpen ? 0 : 1);
    return width > 0 ? { first: Number(first), width } : null;
  }
  const open =
    /^\[?(\d+)(?:\+|(?:et|ou|and|or|&)?(?:plus|over|more|above|older|\+)|[,;]\+?inf)[[)\]]?$|^(?:>=|≥)(\d+)$/.exec(
      label,
    );
  if (open) return { first: Number(open[1] ?? open[2]), width: Infinity };
  const above = /^(?:>|plus|over)(\d+)$/.exec(label);
  if (above) return { first: Number(above[1]) + 1, width: Infinity };
  const below = /^(?:<|moins|moinsd['’]|under|lessthan|(<=|≤))(\d+)$/.exec(label);
  if (below) return { first: 0, width: Number(below[2]) + (below[1] ? 1 : 0) };
  const single = parseNumber(label, label.includes(',') ? ',' : '.');
  return Number.isNaN(single) ? null : { first: single, width: 1 };
}

/** `2025`, or as statistics offices and R write it: `2025 (p)`, `X2025`. */
export function parseYear(cell: Cell | undefined): number | null {
  const match =
    /^(?:(?:[XYA]|an|ann[ée]e|year|yr)[ _.]?)?((?:1[6-9]|2[0-2])\d\d)(?:[.,]0+)?\s*(?:\(\w+\)|[pr*+-])?$/i.exec(
      textOf(cell),
    );
  return match ? Number(match[1]) : null;
}
