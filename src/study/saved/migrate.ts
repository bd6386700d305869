import { modelNamed } from '../../engine/graduation/registry';
import { refuse } from '../../engine/notice';
import { studySchema, type Study } from '../document';
import type { z } from '../schema';
import { formatVersion, savedSchema, type Saved } from './format';
import { isRecord } from './json';

type Document = Record<string, unknown>;

/** Entry n takes version n + 1 to n + 2. What the browser keeps has only `study`, so the other keys may be absent. */
const migrations: ((older: Document) => Document)[] = [];

function migrated(stored: unknown): Document {
  const version = isRecord(stored) ? stored.formatVersion : undefined;
  if (!isRecord(stored) || typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    return refuse('study-damaged', { place: 'formatVersion' });
  if (version > formatVersion) refuse('study-newer', { version, known: formatVersion });
  return {
    ...migrations.slice(version - 1).reduce((document, migrate) => migrate(document), stored),
    formatVersion,
  };
}

function firstDropped(given: unknown, read: unknown, path: string): string | undefined {
  if (typeof given !== 'object' || given === null || typeof read !== 'object' || read === null) return;
  for (const [key, part] of Object.entries(given)) {
    if (part === undefined) continue;
    const dropped = Object.hasOwn(read, key)
      ? firstDropped(part, (read as Document)[key], `${path}.${key}`)
      : `${path}.${key}`;
    if (dropped) return dropped;
  }
}

function parsed<Value>(schema: z.ZodType<Value>, given: unknown): Value {
  const { data, error } = schema.safeParse(given);
  return error ? refuse('study-damaged', { place: error.issues[0].path.join('.') || 'study' }) : data;
}

/** A setting that we would ignore could change the table, so the study is refused rather than read in part. */
function whole(given: unknown, study: Study): Study {
  const place = firstDropped(given, study, 'study');
  if (place) refuse('study-damaged', { place });
  for (const { model } of study.graduation.candidates) modelNamed(model);
  return study;
}

/** Every stored study comes in through this module, whatever its version. */
export function restoreStudy(stored: unknown): Study {
  const { study } = migrated(stored);
  return whole(study, parsed(studySchema, study));
}

export function restoreSaved(text: string): Saved {
  let stored: unknown;
  try {
    stored = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    refuse('study-unreadable');
  }
  if (!isRecord(stored) || stored.format !== 'qxlab-study') refuse('study-unreadable');
  const document = migrated(stored);
  const saved = parsed(savedSchema, document);
  return { ...saved, study: whole(document.study, saved.study) };
}
