import { attempt } from '../../engine/notice';
import { backTest, type BackTestRequest } from '../../engine/projection/back-test';
import { fitProjectionModel, type FitRequest } from '../../engine/projection/fit-model';
import { bootstrap } from '../../engine/projection/simulation/bootstrap';
import { measurePaths, tallyPaths } from '../../engine/projection/simulation/simulate';

export const fitTask = {
  name: 'projection-fit',
  run: (request: FitRequest) => attempt(() => fitProjectionModel(request)),
};

export const backTestTask = {
  name: 'projection-back-test',
  run: (request: BackTestRequest) => attempt(() => backTest(request)),
};

export const bootstrapTask = { name: 'projection-bootstrap', run: bootstrap };
export const tallyTask = { name: 'projection-tally', run: tallyPaths };
export const measureTask = { name: 'projection-measure', run: measurePaths };

export const projectionTasks = [fitTask, backTestTask, bootstrapTask, tallyTask, measureTask];
