import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { refuse } from '../../engine/notice';
import { limits } from '../limits';
import type { SoaDocument, SoaTable } from './soa';

const parser = new XMLParser({
  ignoreAttributes: false,
  removeNSPrefix: true,
  parseTagValue: false,
  alwaysCreateTextNode: true,
  isArray: (_name, _path, _leaf, isAttribute) => !isAttribute,
});

const field = (element: unknown, name: string): unknown =>
  (element as Record<string, unknown> | undefined)?.[name];

function children(element: unknown, name: string): unknown[] {
  const found = field(element, name);
  return Array.isArray(found) ? found : [];
}

const textIn = (element: unknown, name: string) =>
  String(field(children(element, name)[0], '#text') ?? '').trim();

function valuesIn(element: unknown, outer: number[]): SoaTable['values'] {
  const place = (child: unknown) => {
    const t = field(child, '@_t');
    return t === undefined ? outer : [...outer, /^\s*\d+\s*$/.test(String(t)) ? Number(t) : NaN];
  };
  return [
    ...children(element, 'Y').map((y) => ({ at: place(y), cell: String(field(y, '#text') ?? '') })),
    ...children(element, 'Axis').flatMap((axis) => valuesIn(axis, place(axis))),
  ];
}

function checkNesting(xml: string, name: string): void {
  let depth = 0;
  for (const [tag] of xml.matchAll(/<[^!?<>][^<>]*>/g)) {
    depth += tag.startsWith('</') ? -1 : tag.endsWith('/>') ? 0 : 1;
    if (depth > limits.nesting) refuse('table-xml-too-deep', { name, limit: limits.nesting });
  }
}

function parse(xml: string, name: string): unknown {
  checkNesting(xml, name);
  try {
    // XTbML declares no entities, and a cut file would otherwise be read as a shorter table.
    if (!xml.includes('<!ENTITY') && XMLValidator.validate(xml) === true) return parser.parse(xml);
  } catch {
    // Refused below, like any other XML that is not well formed.
  }
  return refuse('table-xml-damaged', { name });
}

export function readXtbml(xml: string, name: string): SoaDocument {
  const [root] = children(parse(xml.trim(), name), 'XTbML');
  if (root === undefined) refuse('table-not-found', { name });
  const [about] = children(root, 'ContentClassification');
  return {
    name: textIn(about, 'TableName'),
    description: textIn(about, 'TableDescription'),
    contentType: textIn(about, 'ContentType'),
    tables: children(root, 'Table').map((table) => {
      const [metadata] = children(table, 'MetaData');
      return {
        description: textIn(metadata, 'TableDescription'),
        scaling: Number(textIn(metadata, 'ScalingFactor')),
        axes: children(metadata, 'AxisDef').map(
          (axis) => textIn(axis, 'AxisName') || String(field(axis, '@_id')),
        ),
        values: valuesIn(children(table, 'Values')[0], []),
      };
    }),
  };
}
