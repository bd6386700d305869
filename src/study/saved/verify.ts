import { version } from '../../../package.json';
import { refuse, Refusal } from '../../engine/notice';
import type { Evaluation, JournalEntry } from '../evaluation';
import { Cancelled } from '../job';
import { compareResults, type Difference, type Findings } from './differences';
import type { Saved } from './format';
import { savedOf } from './inputs';
import { canonical, hashOf, neededFiles, settingsIn, throughJson } from './json';
import { resultsOf } from './results';

export interface Verification extends Findings {
  reproduced: boolean;
  /** What the figures were recomputed from: the source files, some of them, or the stored aggregates alone. */
  coverage: 'records' | 'partial' | 'aggregates';
  /** The names of the stored inputs that were taken as they are. */
  notRecomputed: string[];
  files: { name: string; hash: string; present: boolean }[];
  savedOn: string;
  engineVersions: { saved: string; current: string };
  /** The open study's settings are no longer those of the file. */
  edited: boolean;
}

/** A stored input must be as it was written, and, where it could be computed again, equal to that. */
async function inputDifferences(
  saved: Saved,
  met: JournalEntry[],
  onlyStored: boolean,
): Promise<Difference[]> {
  const differences: Difference[] = [];
  for (const { name, settings, value, hash } of saved.inputs) {
    const found = await hashOf(value);
    if (found !== hash) differences.push({ path: ['inputs', name, 'hash'], stored: hash, recomputed: found });
    const twin = met.find(
      (entry) => entry.recomputed && entry.name === name && canonical(entry.settings) === canonical(settings),
    );
    if (!twin) continue;
    for (const difference of compareResults(value, throughJson(twin.value), onlyStored).differences)
      differences.push({ ...difference, path: ['inputs', name, ...difference.path] });
  }
  return differences;
}

/** Computes the study as its file has it, and compares with the results that the file holds. */
export async function verificationOf(evaluation: Evaluation): Promise<Verification> {
  const saved = (await savedOf(evaluation)) ?? refuse('nothing-to-verify');
  const { results, inputs } = await resultsOf({ ...evaluation, study: saved.study }).catch(
    async (error: unknown) => {
      // Stored aggregates that have been changed may no longer have a shape that can be computed with.
      const [altered] =
        error instanceof Refusal || error instanceof Cancelled ? [] : await inputDifferences(saved, [], true);
      if (altered) refuse('study-damaged', { place: altered.path.slice(0, 2).join('.') });
      throw error;
    },
  );
  const onlyStored = saved.engineVersion !== version;
  const findings = compareResults(saved.results, results, onlyStored);
  const differences = [...findings.differences, ...(await inputDifferences(saved, inputs, onlyStored))];
  const files = neededFiles(saved.study).map(({ name, hash }) => ({
    name,
    hash,
    present: evaluation.files.has(hash),
  }));
  const present = files.filter((file) => file.present).length;
  return {
    reproduced: differences.length === 0,
    compared: findings.compared,
    differences,
    coverage: present === files.length ? 'records' : present > 0 ? 'partial' : 'aggregates',
    notRecomputed: [...new Set(inputs.filter((input) => !input.recomputed).map((input) => input.name))],
    files,
    savedOn: saved.savedOn,
    engineVersions: { saved: saved.engineVersion, current: version },
    edited: canonical(settingsIn(saved.study, true)) !== canonical(settingsIn(evaluation.study, true)),
  };
}
