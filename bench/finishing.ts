import { newStudy } from '../src/study/document';
import { batchEvaluation } from '../src/study/evaluation';
import { sampleFile } from '../src/study/experience/sample';
import { finalTableOf, redrawnTablesOf } from '../src/study/finishing/stages';
import { newCandidate } from '../src/study/graduation/candidates';
import { sourceOf } from '../src/study/sources/entry';
import { time } from './support/measure';
import { measure } from './support/report';

const { file, from, to } = sampleFile({ id: 'borrowers' });
const source = await sourceOf(file, 'borrowers.csv');
const models = ['whittaker-henderson', 'p-spline', 'makeham', 'logit', 'brass', 'smr'];
const candidates = models.map((model) => newCandidate([], { model }));

function evaluationWith(finishing: NonNullable<Parameters<typeof newStudy>[0]>['finishing'], seed = 1) {
  const given = { seed, sources: { files: [source] }, experience: { from, to }, graduation: { candidates } };
  return batchEvaluation(newStudy({ ...given, finishing }), new Map([[source.hash, file]]));
}

async function finishAll(trend: string, pivot: number) {
  const evaluation = evaluationWith({ trend: { method: trend }, closure: { settings: { pivot } } });
  for (const candidate of candidates) await finalTableOf(evaluation, candidate);
}

await finishAll('none', 85);
for (const [trend, kind] of Object.entries({ none: 'period', improvement: 'generational' })) {
  const { cpu, elapsed } = await time((run) => finishAll(trend, 86 + run), 15);
  measure(`Six ${kind} tables after a move of the pivot, CPU`, 1000 * (cpu ?? elapsed), 'ms');
}

const risk = await time((run) => redrawnTablesOf(evaluationWith({}, 2 + run)), 3);
measure('Estimation risk, 500 Whittaker–Henderson refits on one thread, CPU', risk.cpu ?? risk.elapsed, 's');
