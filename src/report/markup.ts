const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Without the control characters and lone surrogates that XML cannot hold. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu, '');

export const escaped = (text: string): string => printable(text).replace(/[&<>"]/g, (sign) => entities[sign]);

export type Attributes = Record<string, string | number | undefined>;

/** An HTML or SVG element. Attributes are escaped here; `content` is markup already. */
export function element(name: string, attributes: Attributes, ...content: (string | string[])[]): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : escaped(value)}"`,
  );
  return `<${name}${written.join('')}>${content.flat().join('')}</${name}>`;
}
