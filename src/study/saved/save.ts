import { version } from '../../../package.json';
import { attemptAsync, notice, refuse, type Notice } from '../../engine/notice';
import { pack } from '../../formats/packed';
import type { Evaluation } from '../evaluation';
import { experienceOf } from '../experience/stages';
import { formatVersion, type Saved } from './format';
import { savedOf } from './inputs';
import { hashOf, neededFiles } from './json';
import { resultsOf } from './results';

// Base64 then stays under the longest text that JavaScript can hold.
const mostPackedMegabytes = 300;
const fewLives = 3;

async function packedFiles({ study, files }: Evaluation): Promise<Saved['files']> {
  const packed: Saved['files'] = [];
  let room = mostPackedMegabytes * 1e6;
  for (const { hash } of neededFiles(study)) {
    const file = files.get(hash);
    if (!file) continue;
    const gzipBase64 =
      (await pack(file, room)) ?? refuse('records-too-large', { megabytes: mostPackedMegabytes });
    room -= gzipBase64.reduce((bytes, piece) => bytes + 0.75 * piece.length, 0);
    packed.push({ hash, gzipBase64 });
  }
  return packed;
}

/** What someone who knows the insured could learn from the aggregates. */
export async function disclosureWarningsOf(evaluation: Evaluation): Promise<Notice[]> {
  const experience = await attemptAsync(() => experienceOf(evaluation));
  if (!experience.ok) return [];
  const { byDuration, byAmount, byIssueYear, bySegment } = experience.value;
  const breakdowns = [byAmount, byIssueYear, ...bySegment].flatMap((breakdown) => breakdown?.strips ?? []);
  const cells = [...experience.value.cells, ...(byDuration ?? []), ...breakdowns].flatMap(
    ({ centralExposure, deaths }) =>
      centralExposure.flatMap((exposure, index) =>
        exposure > 0 && exposure < fewLives ? [deaths[index]] : [],
      ),
  );
  const withEvents = cells.filter((deaths) => deaths > 0).length;
  return cells.length > 0
    ? [notice('cells-with-few-lives', { cells: cells.length, withEvents, lives: fewLives })]
    : [];
}

export interface SaveChoices {
  records: boolean;
  /** Today, as an ISO date. */
  savedOn: string;
}

/** The study as a `.qxlab` file. */
export async function savedFileOf(evaluation: Evaluation, { records, savedOn }: SaveChoices): Promise<Blob> {
  const { study, files } = evaluation;
  const { results, inputs: met } = await resultsOf(evaluation);
  const inputs = await Promise.all(
    met.map(async ({ name, settings, value }) => ({ name, settings, value, hash: await hashOf(value) })),
  );
  // Without the records, what an edit has put out of use cannot be computed again, so it is kept.
  const complete = neededFiles(study).every(({ hash }) => files.has(hash));
  const earlier = complete ? [] : ((await savedOf(evaluation))?.inputs ?? []);
  const saved: Saved = {
    format: 'qxlab-study',
    formatVersion,
    engineVersion: version,
    savedOn,
    study,
    results,
    inputs: [...inputs, ...earlier.filter((input) => !inputs.some(({ name }) => name === input.name))],
    files: records ? await packedFiles(evaluation) : [],
  };
  // Indented to be read, but with each list of numbers on one line.
  const text = JSON.stringify(saved, null, 1).replace(/\[\n[\s\d.,enul+-]*\n *\]/g, (list) =>
    list.replace(/\s+/g, ''),
  );
  return new Blob([text, '\n'], { type: 'application/json' });
}
