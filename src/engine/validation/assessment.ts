import type { CrudeRate, Observations, Range } from '../experience/observations';
import type { Fit } from '../graduation/fit';
import { poissonTwoSided } from '../numerics/distributions';
import {
  actualExpected,
  actualExpectedByBand,
  residualsOf,
  type ActualExpected,
  type Residuals,
} from './actual-expected';
import { cellsByPosition, leastExpected, mergeCells, ownCells, poolCells, type Cell } from './cells';
import { closenessOf, positionsOutside, type Closeness } from './closeness';
import { cumulativeDeviationsTest, goodnessOfFitTest, patternTests, totalDeathsTest } from './fit-tests';
import { shapeOf, type Shape } from './shape';
import { statisticsOn, type FitStatistics, type Grid } from './statistics';
import { bareVerdict, type TestOptions, type TestResult } from './verdict';

export const testIds = [
  'chi-square',
  'deviance',
  'total-deaths',
  'band',
  'cumulative-deviations',
  'signs',
  'runs',
  'wilcoxon',
  'box-pierce',
  'ljung-box',
  'shapiro-wilk',
  'rises',
  'bounds',
] as const;
export type TestId = (typeof testIds)[number];

/** What fits are judged against. */
export interface Yardstick extends TestOptions {
  observations: Observations;
  crude: CrudeRate[];
  /** Of the intervals. */
  level: number;
  range: Range;
  grid: Grid;
}

export interface Assessment extends Closeness {
  range: Range;
  statistics: FitStatistics;
  tests: Record<TestId, TestResult>;
  /** The χ² test's statistic over its degrees of freedom: about 1 for Poisson deaths. */
  dispersion: number | null;
  /** The positions with exposure. */
  rows: (Residuals & { position: number })[];
  /** The positions as the tests see them: pooled where deaths are few. */
  testedCells: Cell[];
  actualExpected: ActualExpected;
  actualExpectedByBand: (ActualExpected & { band: Range })[];
  /** Positions where q leaves the crude rate's interval, and the simultaneous band. */
  outsideInterval: number[];
  outsideBand: number[];
  /** Positions whose deaths leave the Poisson interval around the expected deaths. */
  deathsOutside: number[];
  shape: Shape;
}

function shapeTests({ rises, fallsAt, outOfBounds }: Shape) {
  return {
    rises: bareVerdict(rises === null ? 'not-applicable' : rises ? 'passes' : 'fails', fallsAt.length),
    bounds: bareVerdict(outOfBounds.length ? 'fails' : 'passes', outOfBounds.length),
  };
}

/** The band covers the study's fitting range, which a candidate's own range may exceed. */
function bandTest(outsideBand: number[], cells: Cell[], crude: CrudeRate[]): TestResult {
  const covered = cells.every(({ from }) => crude[from - crude[0].position].bandUpper !== null);
  const inside = covered && mergeCells(cells).deaths >= leastExpected ? 'passes' : 'thin';
  return bareVerdict(outsideBand.length ? 'fails' : inside, outsideBand.length);
}

export function assess(fit: Fit, yardstick: Yardstick): Assessment {
  const { observations, crude, level, range, grid, significance, pooling } = yardstick;
  const pooled = (given: Cell[]) => (pooling ? poolCells(given) : given);
  const cells = cellsByPosition(observations, fit, range);
  const testedCells = pooled(cells);
  // A surface spends its parameters on its whole grid, so only there are its degrees of freedom known.
  const fittedCells = fit.surface ? pooled(ownCells(observations, fit, range)) : testedCells;
  const statistics = statisticsOn(observations, fit, range, grid);
  const chiSquare = goodnessOfFitTest(
    'chi-square',
    fittedCells,
    statistics.effectiveParameters,
    significance,
  );
  const outside = positionsOutside(crude, fit, range);
  const shape = shapeOf(observations, fit);
  return {
    range,
    statistics,
    tests: {
      'chi-square': chiSquare,
      deviance: goodnessOfFitTest('deviance', fittedCells, statistics.effectiveParameters, significance),
      'total-deaths': totalDeathsTest(cells, significance),
      band: bandTest(outside.outsideBand, cells, crude),
      'cumulative-deviations': cumulativeDeviationsTest(testedCells, significance),
      ...patternTests(testedCells, significance),
      ...shapeTests(shape),
    },
    dispersion:
      chiSquare.statistic === null || chiSquare.degreesOfFreedom === null
        ? null
        : chiSquare.statistic / chiSquare.degreesOfFreedom,
    rows: cells.map((cell) => ({ position: cell.from, ...residualsOf(cell) })),
    testedCells,
    actualExpected: actualExpected(mergeCells(cells), level),
    actualExpectedByBand: actualExpectedByBand(cells, range, level),
    ...closenessOf(observations.series, fit, range),
    ...outside,
    deathsOutside: cells
      .filter(({ deaths, expected }) => poissonTwoSided(deaths, expected) < 1 - level)
      .map(({ from }) => from),
    shape,
  };
}

export function failedTests({ tests }: Pick<Assessment, 'tests'>): TestId[] {
  return testIds.filter((id) => tests[id].verdict === 'fails');
}
