import { refuse } from '../notice';
import type { Model } from './model';
import { beard } from './models/beard';
import { brass } from './models/brass';
import { credibility } from './models/credibility';
import { gompertz } from './models/gompertz';
import { gompertzMakeham } from './models/gompertz-makeham';
import { heligmanPollard } from './models/heligman-pollard';
import { kannisto } from './models/kannisto';
import { localLikelihood } from './models/local-likelihood';
import { logit } from './models/logit';
import { logitHinge } from './models/logit-hinge';
import { makeham } from './models/makeham';
import { movingAverage } from './models/moving-average';
import { pSpline } from './models/p-spline';
import { perks } from './models/perks';
import { poissonGlm } from './models/poisson-glm';
import { proportionalHazard } from './models/proportional-hazard';
import { smr } from './models/smr';
import { thatcher } from './models/thatcher';
import { trendModels } from './models/trends';
import { weibull } from './models/weibull';
import { whittakerHenderson } from './models/whittaker-henderson';

export const models: readonly Model[] = [
  whittakerHenderson,
  pSpline,
  localLikelihood,
  movingAverage,
  smr,
  proportionalHazard,
  brass,
  poissonGlm,
  credibility,
  logit,
  logitHinge,
  gompertz,
  makeham,
  weibull,
  kannisto,
  thatcher,
  beard,
  perks,
  gompertzMakeham,
  heligmanPollard,
  ...trendModels,
];

export function modelNamed(id: string): Model {
  return (
    models.find((model) => model.id === id) ??
    refuse('model-unknown', { id, known: models.map((model) => model.id).join(', ') })
  );
}
