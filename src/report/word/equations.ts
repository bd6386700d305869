import { ImportedXmlComponent, Paragraph } from 'docx';
import { XMLParser } from 'fast-xml-parser';

// MathML, as KaTeX writes it, to Word's own editable equations (ECMA-376, part 1, §22.1).

interface MathNode {
  name: string;
  attributes: Record<string, string | undefined>;
  children: MathNode[];
  text: string;
}

type Xml = ImportedXmlComponent;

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

function xml(name: string, ...children: (Xml | string)[]): Xml {
  const made = new ImportedXmlComponent(`m:${name}`);
  for (const child of children) made.push(child);
  return made;
}

const property = (name: string, value: string) => new ImportedXmlComponent(`m:${name}`, { 'm:val': value });

/** Signs are set as upright text: LibreOffice would otherwise try to pair brackets and find operands. */
function run(text: string, upright: boolean): Xml[] {
  const content = new ImportedXmlComponent('m:t', { 'xml:space': 'preserve' });
  content.push(text);
  return text ? [upright ? xml('r', xml('rPr', xml('nor')), content) : xml('r', content)] : [];
}

const spaced = (sign: string) => (/^[=<>≤≥∼≈∣]$/.test(sign) ? ` ${sign} ` : sign === ',' ? ', ' : sign);
const accents: Record<string, string> = { '^': '\u0302', '~': '\u0303', ˉ: '\u0305', '¨': '\u0308' };

function converted(node: MathNode): Xml[] {
  const { name, attributes, children, text } = node;
  const [first, second, third] = children;
  const part = (role: string, ...content: MathNode[]) => xml(role, ...content.flatMap(converted));
  switch (name) {
    case 'mi':
      return run(text, attributes.mathvariant === 'normal' || !/^\p{L}$/u.test(text));
    case 'mo':
      if (first && first.name !== '#text') return children.flatMap(converted);
      return run(spaced(text.replace('\u2061', '\u2009')), true);
    case 'mn':
    case 'mtext':
      return run(text, true);
    case 'mspace':
      return run(' ', true);
    case 'mfrac':
      return [xml('f', part('num', first), part('den', second))];
    case 'msqrt':
      return [xml('rad', xml('radPr', property('degHide', '1')), xml('deg'), part('e', ...children))];
    case 'msub':
      return [xml('sSub', part('e', first), part('sub', second))];
    case 'msup':
      return [xml('sSup', part('e', first), part('sup', second))];
    case 'msubsup':
      return [xml('sSubSup', part('e', first), part('sub', second), part('sup', third))];
    case 'munderover':
      return [xml('limUpp', xml('e', ...converted({ ...node, name: 'munder' })), part('lim', third))];
    case 'munder':
    case 'mover':
      if (second.text === '‾')
        return [
          xml('bar', xml('barPr', property('pos', name === 'mover' ? 'top' : 'bot')), part('e', first)),
        ];
      if (attributes.accent)
        return [
          xml('acc', xml('accPr', property('chr', accents[second.text] ?? second.text)), part('e', first)),
        ];
      return [xml(name === 'mover' ? 'limUpp' : 'limLow', part('e', first), part('lim', second))];
    default: {
      const last = children[children.length - 1];
      if (children.length < 3 || first.attributes.fence !== 'true' || last.attributes.fence !== 'true')
        return children.flatMap(converted);
      const brackets = xml('dPr', property('begChr', first.text), property('endChr', last.text));
      return [xml('d', brackets, part('e', ...children.slice(1, -1)))];
    }
  }
}

export function equation(mathml: string): Paragraph {
  const nodes = (parser.parse(mathml) as Record<string, unknown>[]).map(nodeOf);
  const paragraph = new Paragraph({});
  paragraph.addChildElement(xml('oMathPara', xml('oMath', ...nodes.flatMap(converted))));
  return paragraph;
}
