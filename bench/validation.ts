import { randomStream } from '../src/engine/numerics/random';
import { riskSetsOf } from '../src/engine/validation/risk-sets';
import { segmentDifference } from '../src/engine/validation/segment-difference';
import { runR, time } from './support/measure';
import { compare } from './support/report';

const length = 1_000_000;
const random = randomStream(1);
const entry = Float64Array.from({ length }, () => 40 + 40 * random.uniform());
const lives = {
  entry,
  exit: entry.map((age) => age + 0.01 + 8 * random.uniform()),
  event: Uint8Array.from({ length }, () => Number(random.uniform() < 0.05)),
  group: Uint8Array.from({ length }, () => random.index(2)),
};

compare({
  work: 'Log-rank and Cox with late entry, 1 million lives',
  timing: await time(() => segmentDifference(['a', 'b'], riskSetsOf(lives, 2), 'lives', 0.95)),
  baseline: { name: 'R: coxph', timing: runR('bench/validation.R', String(length)) },
});
