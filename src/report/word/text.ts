import { TextRun } from 'docx';
import { printable } from '../markup';

/** Plain text, with its line breaks. */
export function runs(text: string, bold?: boolean): TextRun[] {
  return printable(text)
    .split('\n')
    .map((line, index) => new TextRun({ text: line, bold, break: index > 0 ? 1 : undefined }));
}
