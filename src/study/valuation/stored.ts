import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Evaluation } from '../evaluation';
import { storable } from '../saved/inputs';
import { canonical, settingsIn } from '../saved/json';

/** What every figure of the step rests on, as a digest, since imported tables make it long. */
function groundsOf({ study }: Evaluation): string {
  const { seed, sources, experience, graduation, finishing, premiums, projection } = study;
  const { solvency, sensitivities, simulation, estimationRisk, measure, floor, ...valuation } =
    study.valuation;
  const candidates = graduation.candidates.map(({ colour, ...candidate }) => candidate);
  const grounds = {
    seed,
    sources,
    experience,
    graduation: { ...graduation, candidates },
    finishing,
    premiums,
    projection,
    valuation,
  };
  return bytesToHex(sha256(utf8ToBytes(canonical(settingsIn(grounds, true)))));
}

/** A stage that needs the policies. A study saved without them keeps its result; `own` picks the settings peculiar to it. */
export function fromPolicies<Value>(
  name: string,
  own: (evaluation: Evaluation) => object,
  stage: (evaluation: Evaluation) => Promise<Value>,
): (evaluation: Evaluation) => Promise<Value> {
  return storable(
    `valuation.${name}`,
    (evaluation) => ({ grounds: groundsOf(evaluation), ...own(evaluation) }),
    stage,
  );
}
