import type { Dataset } from '../../engine/experience/dataset';
import { refuse } from '../../engine/notice';
import type { Evaluation } from '../evaluation';

export async function datasetOf({ study }: Evaluation): Promise<Dataset> {
  return refuse('source-missing', { name: study.name });
}
