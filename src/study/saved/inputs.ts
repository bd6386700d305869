import { attemptAsync, refuse, valueOf } from '../../engine/notice';
import type { Evaluation } from '../evaluation';
import { remember } from '../remember';
import { savedKey, type Saved } from './format';
import { canonical } from './json';
import { restoreSaved } from './migrate';

const read = remember(async (file: Blob) => restoreSaved(await file.text()), 1);

/** The file that the study was opened from, without its records; null for a study that was begun here. */
export async function savedOf({ files }: Evaluation): Promise<Saved | null> {
  const file = files.get(savedKey);
  return file ? read(file) : null;
}

// Later stages then know the stored value by identity, as they do a computed one.
const valueAt = remember((saved: Saved, index: number) => saved.inputs[index].value, 32);

/**
 * A stage that reads source files and gives plain JSON with no id and no individual date. A saved study keeps its
 * value, which stands in for it when the files are absent, for as long as what `settingsOf` picks is unchanged.
 */
export function storable<Value>(
  name: string,
  settingsOf: (evaluation: Evaluation) => unknown,
  stage: (evaluation: Evaluation) => Promise<Value>,
): (evaluation: Evaluation) => Promise<Value> {
  return async (evaluation) => {
    const outcome = await attemptAsync(() => stage(evaluation));
    const lacksFiles = !outcome.ok && ['source-missing', 'records-needed'].includes(outcome.failure.code);
    const saved = lacksFiles ? await savedOf(evaluation) : null;
    let value: Value;
    if (saved?.inputs.some((input) => input.name === name)) {
      const wanted = canonical(settingsOf(evaluation));
      const index = saved.inputs.findIndex(
        (input) => input.name === name && canonical(input.settings) === wanted,
      );
      value = (await valueAt(saved, index < 0 ? refuse('records-needed') : index)) as Value;
    } else value = valueOf(outcome);
    evaluation.journal?.({ name, settings: settingsOf(evaluation), value, recomputed: outcome.ok });
    return value;
  };
}
