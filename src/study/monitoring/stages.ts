import { isoDate } from '../../engine/calendar';
import { dayOfSetting } from '../../engine/experience/plan';
import type { Experience } from '../../engine/experience/summary';
import { beforeMargin } from '../../engine/finishing/finish';
import { mixOf } from '../../engine/monitoring/mix';
import { monitor, type Monitoring } from '../../engine/monitoring/monitor';
import { refuse } from '../../engine/notice';
import type { Evaluation } from '../evaluation';
import type { ExperienceSection } from '../experience/section';
import { experienceOf, summariser } from '../experience/stages';
import { everyFinalTableOf } from '../finishing/results';
import { remember } from '../remember';
import { storable } from '../saved/inputs';
import { datasetFrom } from '../sources/stages';
import type { FrozenSection } from './section';

/** The study's final tables as they now stand, to be written into it. */
export async function frozenOf(given: Evaluation, date: string): Promise<FrozenSection> {
  const evaluation = { ...given, segment: null };
  const experience = await experienceOf(evaluation);
  const tables = (await everyFinalTableOf(evaluation)).flatMap(({ segment, final }) =>
    final.ok
      ? [
          {
            segment,
            table: final.value.table,
            bestEstimate: final.value.margin ? beforeMargin(final.value) : null,
          },
        ]
      : [],
  );
  const { study } = evaluation;
  const lastYear = experience.years?.at(-1);
  const observedTo = experience.period?.to ?? (lastYear === undefined ? null : `${lastYear}-12-31`);
  return {
    date,
    cover: study.finishing.cover,
    observedTo,
    experience: study.experience,
    tables,
    mix: mixOf(experience),
  };
}

const { summary } = summariser(2);

function extractSettings({ study: { monitoring } }: Evaluation, weight: ExperienceSection['weight']) {
  const { experience, observedTo } = monitoring.frozen ?? refuse('monitoring-not-frozen');
  const from = monitoring.from ?? (observedTo && isoDate(dayOfSetting(observedTo) + 1));
  // Late-reporting factors describe the extract that they were measured on.
  return {
    sources: monitoring.extract,
    settings: { ...experience, weight, from, to: monitoring.to, lateFactors: [] },
  };
}

const extractBy = (weight: ExperienceSection['weight']) =>
  storable<Experience>(
    `monitoring.${weight}`,
    (evaluation) => extractSettings(evaluation, weight),
    async (evaluation) => {
      const { sources, settings } = extractSettings(evaluation, weight);
      return summary(
        await datasetFrom(evaluation, sources.files, sources.statuses),
        settings,
        evaluation.job,
      );
    },
  );

const [byLives, byAmounts] = [extractBy('lives'), extractBy('amounts')];
const monitored = remember(monitor, 2);

export interface MonitoringResults
  extends Monitoring, Pick<Experience, 'measure' | 'scale' | 'unit' | 'reconciliation' | 'assumptions'> {}

/** Null until there is a frozen table and an extract. */
export async function monitoringOf(evaluation: Evaluation): Promise<MonitoringResults | null> {
  const { frozen, extract } = evaluation.study.monitoring;
  if (!frozen || extract.files.length === 0) return null;
  const lives = await byLives(evaluation);
  const weighted = lives.byAmount ? await byAmounts(evaluation) : null;
  const { measure, scale, unit, reconciliation, assumptions } = lives;
  return {
    ...(await monitored(frozen, lives, weighted, frozen.experience.crude.level)),
    measure,
    scale,
    unit,
    reconciliation,
    assumptions,
  };
}
