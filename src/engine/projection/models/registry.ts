import { refuse } from '../../notice';
import type { Setting } from '../../settings';
import type { ProjectionModel } from '../model';
import { cohortSettings, periodSettings } from '../settings';
import { cairnsBlakeDowd, m6, m7, m8 } from './cairns-blake-dowd';
import {
  agePeriodCohort,
  freeRenshawHaberman,
  leeCarter,
  leeCarterBySingularValues,
  renshawHaberman,
} from './lee-carter';
import { plat, reducedPlat } from './plat';

export const projectionModels: readonly ProjectionModel[] = [
  leeCarter,
  leeCarterBySingularValues,
  renshawHaberman,
  freeRenshawHaberman,
  agePeriodCohort,
  cairnsBlakeDowd,
  m6,
  m7,
  m8,
  plat,
  reducedPlat,
];

export function projectionModel(id: string): ProjectionModel {
  return (
    projectionModels.find((model) => model.id === id) ??
    refuse('projection-model-unknown', { id, known: projectionModels.map((model) => model.id).join(', ') })
  );
}

export function forecastSettings(model: ProjectionModel): Setting[] {
  return model.cohort ? [...periodSettings, ...cohortSettings] : periodSettings;
}
