import { audit, type Audit } from '../../engine/experience/audit/audit';
import type { AuditSettings, RecordAudit } from '../../engine/experience/audit/records';
import { crudeRates, type CrudeResult } from '../../engine/experience/crude-rates';
import type { Dataset } from '../../engine/experience/dataset';
import { recordsInState, withLevelsCompeting } from '../../engine/experience/dependency';
import type { Observations } from '../../engine/experience/observations';
import { observe, segmentLevels } from '../../engine/experience/observe';
import { observedSpells, rowsInForce, type ObservedSpells } from '../../engine/experience/observed-spells';
import { dayOfSetting, planOf, type ExposureSettings } from '../../engine/experience/plan';
import { summariseAggregates } from '../../engine/experience/summarise-aggregates';
import { summariseRecords } from '../../engine/experience/summarise-records';
import type { Experience } from '../../engine/experience/summary';
import { refuse } from '../../engine/notice';
import type { Evaluation } from '../evaluation';
import type { Job } from '../job';
import { remember } from '../remember';
import { storable } from '../saved/inputs';
import { datasetOf } from '../sources/stages';
import type { ExperienceSection } from './section';

function exposureSettings({
  events,
  exitDay,
  treatments,
  crude,
  ...settings
}: ExperienceSection): ExposureSettings {
  return settings;
}

export const exposureSettingsOf = ({ study }: Evaluation) => exposureSettings(study.experience);

const inState = remember(recordsInState, 3);
const competing = remember(withLevelsCompeting, 3);

/** The data as the measure sees it: in a study of dependency, each life's time in the state studied. */
export async function measuredData(
  dataset: Dataset,
  { measure, entryAgeCuts }: ExperienceSection,
): Promise<Dataset> {
  return measure.startsWith('dependency') ? inState(dataset, { measure, entryAgeCuts }) : dataset;
}

/** Audit and summary with a memory of their own, so that one dataset never evicts another. */
export function summariser(audits: number) {
  const audited = remember(
    (dataset: Dataset, settings: AuditSettings, job: Job) => audit(dataset, settings, job.checkpoint),
    audits,
  );
  const summarised = remember((checked: Audit, settings: ExposureSettings, job: Job) =>
    checked.kind === 'records'
      ? summariseRecords(checked, settings, job.checkpoint)
      : summariseAggregates(checked, settings),
  );
  async function checked(given: Dataset, section: ExperienceSection, job: Job): Promise<Audit> {
    const { measure, events, scale, exitDay, weight, treatments, split, filters } = section;
    const measured = await measuredData(given, section);
    const dataset =
      measure === 'dependency-entry' ? await competing(measured, { measure, filters, split }) : measured;
    const imputes = Object.values(treatments).includes('impute');
    return audited(
      dataset,
      { measure, events, scale, exitDay, weight, treatments, split: imputes ? split : null },
      job,
    );
  }
  async function summary(dataset: Dataset, section: ExperienceSection, job: Job): Promise<Experience> {
    return summarised(await checked(dataset, section, job), exposureSettings(section), job);
  }
  return { checked, summary };
}

const own = summariser(1);

export async function auditOf(evaluation: Evaluation): Promise<Audit> {
  return own.checked(await datasetOf(evaluation), evaluation.study.experience, evaluation.job);
}

/** The one summary of the data. Whatever does not need individual lives is computed from it alone. */
export const experienceOf = storable<Experience>(
  'experience',
  ({ study: { sources, experience } }) => ({ sources, ...experience, crude: undefined }),
  async (evaluation) => own.summary(await datasetOf(evaluation), evaluation.study.experience, evaluation.job),
);

const observed = remember(observe, 64);

export async function observationsOf(evaluation: Evaluation): Promise<Observations> {
  return observed(
    await experienceOf(evaluation),
    evaluation.segment,
    evaluation.study.experience.crude.estimator,
  );
}

const estimated = remember(crudeRates, 64);

export async function crudeRatesOf(evaluation: Evaluation): Promise<CrudeResult> {
  const { study, segment } = evaluation;
  return estimated(await experienceOf(evaluation), segment, study.experience.crude, study.graduation.range);
}

/** The values that `evaluation.segment` may take, besides null. Empty without a split. */
export async function segmentLevelsOf(evaluation: Evaluation): Promise<string[]> {
  return evaluation.study.experience.split === null ? [] : segmentLevels(await experienceOf(evaluation));
}

const spellsObserved = remember(
  (checked: RecordAudit, settings: ExposureSettings) => observedSpells(planOf(checked, settings)),
  1,
);

/** Every life observed, whatever `evaluation.segment`; null for aggregates. Needs the records. */
export async function spellsOf(evaluation: Evaluation): Promise<ObservedSpells | null> {
  const checked = await auditOf(evaluation);
  return checked.kind === 'records' ? spellsObserved(checked, exposureSettingsOf(evaluation)) : null;
}

export interface InForce {
  date: string;
  /** Rows of `audit.dataset`. Their birth, entry and amount after treatment are in `audit.spells`. */
  rows: Uint32Array;
  audit: RecordAudit;
}

const inForce = remember(
  (checked: RecordAudit, filters: ExposureSettings['filters'], date: string): InForce => ({
    date,
    rows: rowsInForce(checked, filters, dayOfSetting(date)),
    audit: checked,
  }),
  1,
);

/** The lives of `evaluation.segment` in force on a day, by default the last of the period. Needs dated records. */
export async function inForceOf(evaluation: Evaluation, date?: string): Promise<InForce> {
  const checked = await auditOf(evaluation);
  const { period, split } = await experienceOf(evaluation);
  if (checked.kind !== 'records' || !period) refuse('dates-missing');
  const { segment, study } = evaluation;
  const level = split !== null && segment !== null ? [{ column: split, values: [segment] }] : [];
  return inForce(checked, [...study.experience.filters, ...level], date ?? period.to);
}
