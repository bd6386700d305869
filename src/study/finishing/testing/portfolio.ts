import { sequence } from '../../../engine/numerics/vectors';
import { statutoryTable } from '../../../engine/tables/statutory';
import { newStudy } from '../../document';
import { batchEvaluation, type Evaluation } from '../../evaluation';
import { newCandidate } from '../../graduation/candidates';
import { sourceOf } from '../../sources/entry';

export const trueForce = (age: number) => -0.6 * Math.log(1 - statutoryTable('TH00-02').q[age]);

/** Counts by age, year and plan, whose deaths are the nearest whole numbers to 60 % of TH 00-02. */
export function portfolioCsv([first, last]: [number, number], plans = ['gold', '=1+1']): string {
  const rows = plans.flatMap((plan) =>
    [2019, 2020, 2021].flatMap((year) =>
      sequence(first, last).map((age) => [age, year, plan, Math.round(5000 * trueForce(age)), 5000].join()),
    ),
  );
  return ['age,year,plan,deaths,exposure', ...rows].join('\n');
}

type Given = NonNullable<Parameters<typeof newStudy>[0]>;

export async function evaluationOf(
  csv: string,
  candidate: Parameters<typeof newCandidate>[1],
  given: Given = {},
): Promise<Evaluation> {
  const blob = new Blob([csv]);
  const source = await sourceOf(blob, 'counts.csv');
  const reference = { kind: 'statutory', id: 'TH00-02' } as const;
  const graduation = { reference, candidates: [newCandidate([], candidate)], ...given.graduation };
  const study = newStudy({ ...given, sources: { files: [source] }, graduation });
  return batchEvaluation(study, new Map([[source.hash, blob]]));
}
