import { longestKeptWhole, longestRoomy, type Table } from '../document';
import { element, escaped } from '../markup';
import type { Pages, SetBlock } from '../pages';
import sheet from './dossier.css?raw';

export const dossierStyle: string = sheet;

const text = (name: string, content: string, className?: string) =>
  element(name, { class: className }, escaped(content));

function tableHtml({ caption, columns, rows }: Table): string {
  const look = (index: number) => (columns[index].words ? 'words' : undefined);
  const headers = columns.map(({ header }, index) =>
    element('th', { scope: 'col', class: look(index) }, escaped(header)),
  );
  return element(
    'table',
    {
      class: rows.length > longestKeptWhole ? 'close long' : rows.length > longestRoomy ? 'close' : undefined,
    },
    text('caption', caption),
    element('thead', {}, element('tr', {}, headers)),
    element(
      'tbody',
      {},
      rows.map(({ cells, strong }) =>
        element(
          'tr',
          { class: strong ? 'strong' : undefined },
          cells.map((cell, index) => text('td', cell, look(index))),
        ),
      ),
    ),
  );
}

/** Browsers put no space around a function's name, and draw a bar over or under a letter only with some fonts. */
function forBrowsers(mathml: string): string {
  const thin = '<mspace width="0.17em"></mspace>';
  return mathml
    .replace(/<mi[^>]*>\w+<\/mi><mo>\u2061<\/mo>/g, `<mrow>${thin}$&${thin}</mrow>`)
    .replace(/<m(over|under) [^>]*>(<mi>.<\/mi>)<mo[^>]*>‾<\/mo><\/m\1>/g, '<mrow class="$1">$2</mrow>');
}

function blockHtml(block: SetBlock): string {
  switch (block.kind) {
    case 'heading':
      return text('h3', block.text);
    case 'paragraph':
      return element(
        'p',
        { class: block.tone },
        block.lead ? `${text('strong', block.lead)} ` : '',
        escaped(block.text),
      );
    case 'list':
      return element(
        'ul',
        {},
        block.items.map((item) => text('li', item)),
      );
    case 'facts':
      return element(
        'dl',
        {},
        block.rows.map(([label, value]) => element('div', {}, text('dt', label), text('dd', value))),
      );
    case 'table':
      return tableHtml(block);
    case 'chart':
      return element(
        'figure',
        {},
        text('figcaption', block.caption),
        block.svg,
        block.comment && text('p', block.comment),
      );
    case 'formula':
      return element('div', { class: 'formula' }, block.mathml.map(forBrowsers));
  }
}

function openingHtml({ kind, title, opening, contents, chapters }: Pages): string {
  const links = chapters.map(({ id, title }) =>
    element('li', {}, element('a', { href: `#${id}` }, escaped(title))),
  );
  return element(
    'div',
    { class: contents ? 'opening cover' : 'opening' },
    text('p', kind, 'kind'),
    text('h1', title),
    opening.map(blockHtml),
    contents
      ? element('nav', { 'aria-label': contents }, text('h2', contents), element('ol', {}, links))
      : '',
  );
}

/** The opening, then each chapter. */
export function htmlParts(pages: Pages): string[] {
  return [
    openingHtml(pages),
    ...pages.chapters.map(({ id, title, blocks }) =>
      element('section', { id }, text('h2', title), blocks.map(blockHtml)),
    ),
  ];
}

const cssString = (content: string) =>
  `"${content.replace(/[^\p{L}\p{N} ]/gu, (sign) => `\\${sign.codePointAt(0)?.toString(16)} `)}"`;

/** One file that needs no other, holds no script, and may fetch nothing. */
export function htmlFile(pages: Pages): string {
  const title = `${pages.title} – ${pages.kind}`;
  return [
    '<!doctype html>',
    `<html lang="${pages.language}">`,
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    text('title', title),
    element('style', {}, sheet, `@page { @bottom-left { content: ${cssString(title)}; } }`),
    element('body', {}, element('main', { class: 'dossier' }, htmlParts(pages).join('\n'))),
    '</html>\n',
  ].join('\n');
}
