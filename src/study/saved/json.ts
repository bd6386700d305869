import type { StudyFile } from '../schema';
import { sourceOf } from '../sources/entry';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The same text for the same content, whatever the order of the keys. */
export function canonical(value: unknown): string {
  const byKey = ([first]: [string, unknown], [second]: [string, unknown]) => (first < second ? -1 : 1);
  return JSON.stringify(value ?? null, (_, part: unknown) =>
    isRecord(part) ? Object.fromEntries(Object.entries(part).sort(byKey)) : part,
  );
}

export async function hashOf(value: unknown): Promise<string> {
  return (await sourceOf(new Blob([canonical(value)]), '')).hash;
}

export const throughJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

const isFile = (value: Record<string, unknown>): value is StudyFile =>
  typeof value.hash === 'string' && typeof value.name === 'string' && typeof value.size === 'number';

/** The files that results are computed from. An imported table or curve is held in the study, and its file is not needed. */
export function neededFiles(part: unknown): StudyFile[] {
  if (isRecord(part) && part.kind === 'imported') return [];
  if (isRecord(part) && isFile(part)) return [part];
  const found = typeof part === 'object' && part !== null ? Object.values(part).flatMap(neededFiles) : [];
  return found.filter((file, index) => found.findIndex((other) => other.hash === file.hash) === index);
}

const prose = ['name', 'reason', 'notes'];
const longestList = 40;

/** A study without its prose, and without the rates of its imported tables unless `whole`. */
export function settingsIn(part: unknown, whole = false): unknown {
  if (Array.isArray(part))
    return !whole && part.length > longestList ? part.length : part.map((item) => settingsIn(item, whole));
  if (!isRecord(part)) return part;
  const kept = Object.entries(part).filter(([key]) => !prose.includes(key) && !key.endsWith('Reason'));
  return Object.fromEntries(kept.map(([key, value]) => [key, settingsIn(value, whole)]));
}
