import { TextRun } from 'docx';
import { XMLParser } from 'fast-xml-parser';

// Formulas are set on one line as ordinary text. Word's equation objects show as blanks wherever an equation
// editor is not installed.

interface MathNode {
  name: string;
  attributes: Record<string, string | undefined>;
  children: MathNode[];
  text: string;
}

export interface Piece {
  text: string;
  italics?: boolean;
  script?: 'subScript' | 'superScript';
}

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  trimValues: false,
  htmlEntities: true,
});

function nodeOf({ ':@': attributes = {}, ...rest }: Record<string, unknown>): MathNode {
  const [[name, content]] = Object.entries(rest);
  const children = Array.isArray(content) ? content.map(nodeOf) : [];
  const text = name === '#text' ? String(content) : children.map((child) => child.text).join('');
  return { name, attributes: attributes as MathNode['attributes'], children, text };
}

const thin = '\u2009';
const accents: Record<string, string> = {
  '^': '\u0302',
  '~': '\u0303',
  ˉ: '\u0304',
  '‾': '\u0305',
  '¨': '\u0308',
};

const bracketed = (pieces: Piece[]): Piece[] => [{ text: '(' }, ...pieces, { text: ')' }];

/** Whether it reads as one factor without brackets. */
function isWhole({ name, children }: MathNode): boolean {
  if (name !== 'mrow' && name !== 'mstyle') return name !== 'mfrac';
  return children.length === 1 && isWhole(children[0]);
}

function signOf(sign: string, before: MathNode | undefined, small: boolean): string {
  if (sign === '\u2061') return thin;
  if (small) return sign;
  const unary = !before || (before.name === 'mo' && !/[)\]}]/.test(before.text));
  if (/^[=<>≤≥∼≈]$/.test(sign) || (/^[+−±×⋅]$/.test(sign) && !unary)) return ` ${sign} `;
  return /^[,;]$/.test(sign) ? `${sign} ` : sign;
}

function piecesOf(node: MathNode, script?: Piece['script'], siblings: MathNode[] = [], rank = 0): Piece[] {
  const { name, attributes, children, text } = node;
  const [first, second, third] = children;
  const own = (part: MathNode) => piecesOf(part, script);
  const factor = (part: MathNode) => (isWhole(part) ? own(part) : bracketed(own(part)));
  // Text has one level of scripts, so a deeper one is written out.
  const scripted = (part: MathNode, level: NonNullable<Piece['script']>): Piece[] =>
    script
      ? [{ text: level === 'subScript' ? '_' : '^' }, ...factor(part)]
      : piecesOf(part, level).map((piece) => ({ ...piece, script: level }));
  const after = first && /^[∑∏]|\u2061/.test(first.text) ? [{ text: ' ' }] : [];
  switch (name) {
    case 'mi':
      if (siblings[rank + 1]?.text === '\u2061') return [{ text: (rank > 0 ? thin : '') + text }];
      return [{ text, italics: attributes.mathvariant !== 'normal' && /^\p{L}$/u.test(text) }];
    case 'mo':
      if (first && first.name !== '#text') break;
      return [{ text: signOf(text, siblings[rank - 1], script !== undefined) }];
    case 'mn':
    case 'mtext':
      return [{ text }];
    case 'mstyle':
      if (children.length > 1) break;
      return piecesOf(first, script, siblings, rank);
    case 'mtr':
      return [{ text: rank > 0 ? ';\u2003' : '' }, ...children.flatMap(own)];
    case 'mspace':
      return [{ text: ' ' }];
    case 'mfrac': {
      const quotient = [...factor(first), { text: script ? '/' : `${thin}/${thin}` }, ...factor(second)];
      const apart = [siblings[rank - 1], siblings[rank + 1]].every(
        (next) => !next || (next.name === 'mo' && /^[=<>≤≥∼≈+−,;()[\]]$/.test(next.text)),
      );
      return apart ? quotient : bracketed(quotient);
    }
    case 'msqrt':
      return [{ text: '√' }, ...bracketed(children.flatMap(own))];
    case 'msubsup':
    case 'munderover':
      return [...own(first), ...scripted(second, 'subScript'), ...scripted(third, 'superScript'), ...after];
    case 'msub':
    case 'munder':
      if (attributes.accentunder) return [{ text: `${first.text}\u0332`, italics: true }];
      return [...own(first), ...scripted(second, 'subScript'), ...after];
    case 'msup':
    case 'mover':
      if (second.text === '′') return [...own(first), ...own(second)];
      if (attributes.accent)
        return [{ text: first.text + (accents[second.text] ?? second.text), italics: true }];
      return [...own(first), ...scripted(second, 'superScript')];
  }
  return children.flatMap((child, index) => piecesOf(child, script, children, index));
}

/** MathML, as KaTeX writes it, as text with subscripts and superscripts. */
export function linearFormula(mathml: string): Piece[] {
  return (parser.parse(mathml) as Record<string, unknown>[]).map(nodeOf).flatMap((node) => piecesOf(node));
}

export function equationRuns(parts: string[]): TextRun[] {
  return parts
    .flatMap((part, index): Piece[] => [...(index > 0 ? [{ text: '\u2003' }] : []), ...linearFormula(part)])
    .map(({ text, italics, script }) => new TextRun({ text, italics, ...(script && { [script]: true }) }));
}
