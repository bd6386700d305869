import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const folder = process.env.QXLAB_REFERENCE_DIR;

/** Tests that read the reference folder skip themselves without it. */
export const hasReference = folder !== undefined && existsSync(resolve(folder, 'oracles'));

export const referencePath = (path: string) => resolve(folder ?? '', path);

export const referenceJson = (path: string) => JSON.parse(readFileSync(referencePath(path), 'utf8'));

/** A plain comma-separated file, as one array of numbers (or of text, where it is not one) for each header. */
export function csvColumns(path: string) {
  const [headers, ...rows] = readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(',').map((cell) => cell.replace(/^"|"$/g, '')));
  const read = (cell: string) => (cell === '' || Number.isNaN(Number(cell)) ? cell : Number(cell));
  return Object.fromEntries(headers.map((header, column) => [header, rows.map((row) => read(row[column]))]));
}
