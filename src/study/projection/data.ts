import type { Dataset } from '../../engine/experience/dataset';
import type { Observations, Range } from '../../engine/experience/observations';
import { notice, refuse, type Notice } from '../../engine/notice';
import {
  agesWithDeaths,
  cropGrid,
  spanOf,
  suggestedAges,
  suggestedYears,
  yearsWithDeaths,
  type Grid,
} from '../../engine/projection/grid';
import {
  aggregatedPopulations,
  observedPopulation,
  populationSexes,
  samplePopulations,
  type Populations,
  type PopulationSex,
} from '../../engine/projection/population';
import type { Evaluation } from '../evaluation';
import { observationsOf } from '../experience/stages';
import { remember } from '../remember';
import { storable } from '../saved/inputs';
import { datasetFrom } from '../sources/stages';

const fromFiles = remember((dataset: Dataset) =>
  dataset.layout === 'aggregates' ? aggregatedPopulations(dataset) : refuse('projection-needs-aggregates'),
);

/** The age × year grids of the step's own files: the only stage here that reads them. Plain data. */
const filePopulationsOf = storable<Populations>(
  'projection',
  ({ study }) => study.projection.files,
  async (evaluation) => fromFiles(await datasetFrom(evaluation, evaluation.study.projection.files)),
);

const fromSample = remember(samplePopulations, 1);
const fromPortfolio = remember(
  (observations: Observations): Populations => ({ total: observedPopulation(observations) }),
  8,
);

async function populationsOf(evaluation: Evaluation): Promise<Populations> {
  const { data } = evaluation.study.projection;
  if (data === null) refuse('projection-unused');
  if (data === 'portfolio') return fromPortfolio(await observationsOf(evaluation));
  return data === 'sample' ? fromSample() : filePopulationsOf(evaluation);
}

function sexOfSegment({ study, segment }: Pick<Evaluation, 'study' | 'segment'>): PopulationSex | null {
  return study.experience.split === 'sex' && (segment === 'male' || segment === 'female') ? segment : null;
}

/** What the source offers, and what the study takes of it. */
export interface Extent {
  sexes: PopulationSex[];
  sex: PopulationSex;
  /** The sex is that of the segment on view, whatever the section says. */
  sexOfSegment: boolean;
  allAges: Range;
  allYears: Range;
  ages: Range;
  years: Range;
  warnings: Notice[];
}

const whole = remember(
  (populations: Populations, sex: PopulationSex) => populations[sex]?.grid ?? populations.total.grid,
  8,
);

async function selectionOf(evaluation: Evaluation): Promise<{ grid: Grid; extent: Extent }> {
  const section = evaluation.study.projection;
  const populations = await populationsOf(evaluation);
  const sexes = populationSexes.filter((sex) => populations[sex]);
  const asked = sexOfSegment(evaluation) ?? section.sex;
  if (!sexes.includes(asked) && sexes.length > 1)
    refuse('projection-sex-missing', { sex: `projection.sex.${asked}` });
  const sex = sexes.includes(asked) ? asked : 'total';
  const grid = await whole(populations, sex);
  const years = section.years === 'all' ? yearsWithDeaths(grid) : (section.years ?? suggestedYears(grid));
  const ages =
    section.ages === 'all' ? agesWithDeaths(grid, years) : (section.ages ?? suggestedAges(grid, years));
  const allAges = spanOf(grid.ages);
  const warnings = [...(populations[sex]?.warnings ?? [])];
  if (sex !== asked && section.data === 'files') warnings.push(notice('projection-sex-unknown'));
  if (section.ages === 'all' && String(ages) !== String(allAges))
    warnings.push(notice('projection-ages-narrowed', { from: ages[0], to: ages[1] }));
  return {
    grid,
    extent: {
      sexes,
      sex,
      sexOfSegment: sex === sexOfSegment(evaluation),
      allAges,
      allYears: spanOf(grid.years),
      ages,
      years,
      warnings,
    },
  };
}

export async function extentOf(evaluation: Evaluation): Promise<Extent> {
  return (await selectionOf(evaluation)).extent;
}

const cropped = remember(cropGrid, 8);

/** The ages and years that are fitted; `firstYear` replaces the first of them. */
export async function gridOf(evaluation: Evaluation, firstYear?: number): Promise<Grid> {
  const { grid, extent } = await selectionOf(evaluation);
  return cropped(grid, extent.ages, [firstYear ?? extent.years[0], extent.years[1]]);
}
