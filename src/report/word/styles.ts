import type { IStylesOptions } from 'docx';
import { locales } from '../../i18n/numbers';
import type { Language } from '../../i18n/wording';

// Lengths are in twentieths of a point, and type sizes in half points.
export const a4 = { width: 11906, height: 16838 };
export const pageMargin = 1000;
export const textWidth = a4.width - 2 * pageMargin;

export const inks = {
  text: '1C2430',
  muted: '566273',
  accent: '0B5CAD',
  line: 'DFE3E9',
  header: 'EDF0F3',
  marked: 'F2F7FC',
};

const boxed = (color: string, fill: string) =>
  ({
    border: { left: { style: 'single', size: 18, space: 6, color } },
    shading: { type: 'clear', fill },
    indent: { left: 140 },
  }) as const;

export function stylesOf(language: Language): IStylesOptions {
  const style = (id: string, run: object, paragraph: object = {}) => ({
    id,
    name: id,
    basedOn: 'Normal',
    quickFormat: true,
    run,
    paragraph,
  });
  const heading = (size: number, color: string, before: number, outlineLevel?: number) => ({
    run: { size, color, bold: true },
    paragraph: { keepNext: true, outlineLevel, spacing: { before, after: 120 } },
  });
  return {
    default: {
      document: {
        run: { font: 'Arial', size: 20, color: inks.text, language: { value: locales[language] } },
        paragraph: { spacing: { after: 120 } },
      },
      title: heading(44, inks.text, 0),
      heading1: heading(30, inks.text, 440, 0),
      heading2: heading(22, inks.accent, 280, 1),
    },
    paragraphStyles: [
      { id: 'Normal', name: 'Normal', quickFormat: true },
      style('Subtitle', { size: 24, bold: true, color: inks.accent }, { keepNext: true }),
      style('Caption', { size: 18, bold: true }, { keepNext: true, spacing: { before: 200, after: 80 } }),
      style('Aside', { size: 18, color: inks.muted }),
      style('Warning', {}, boxed('C98A00', 'FFF8E6')),
      style('Quote', {}, boxed(inks.accent, inks.marked)),
      style('Formula', { font: 'Cambria', size: 23 }, { alignment: 'center', spacing: { after: 200 } }),
      style('Cell', { size: 16 }, { spacing: { before: 0, after: 0 } }),
    ],
  };
}
