import type { Checkpoint } from '../checkpoint';
import type { Observations, Range } from '../experience/observations';
import { attempt } from '../notice';
import { sequence } from '../numerics/vectors';
import { resolveSettings, type Settings } from '../settings';
import { muFromQ } from '../tables/rates';
import { poissonDeviance } from '../validation/likelihood';
import type { Fit } from './fit';
import { fitDataOf, isRate, type FitRequest } from './fit-data';
import { fitModel } from './fit-model';
import type { Explorer, Model } from './model';
import { modelNamed } from './registry';

export function explorerOf<Kind extends Explorer['kind']>({ explorers }: Model, kind: Kind) {
  return explorers?.find((explorer): explorer is Extract<Explorer, { kind: Kind }> => explorer.kind === kind);
}

export interface SweepPoint {
  value: number;
  /** The settings that adopt this point. */
  settings: Settings;
  criteria: Record<string, number>;
  q: number[];
}

export interface Sweep {
  positions: number[];
  /** One for each option of the explorer's second setting, or a single one whose option is null. */
  lines: { option: string | number | null; points: SweepPoint[] }[];
}

/** The model fitted along the values that its explorer lists. A value with no fit is left out. */
export async function sweep(request: FitRequest, checkpoint: Checkpoint): Promise<Sweep> {
  const model = modelNamed(request.model);
  const explorer = explorerOf(model, 'sweep');
  const data = fitDataOf(model, request);
  if (!explorer) return { positions: data.positions, lines: [] };
  const values = explorer.values(data, resolveSettings(model.settings, request.settings));
  const across = model.settings.find(({ key }) => key === explorer.across);
  const options = across?.kind === 'choice' ? across.options : [null];
  const lines: Sweep['lines'] = [];
  for (const option of options) {
    const points: SweepPoint[] = [];
    for (const [index, value] of values.entries()) {
      await checkpoint((lines.length + index / values.length) / options.length);
      const settings = {
        [explorer.setting]: value,
        ...(across && option !== null && { [across.key]: option }),
      };
      const fit = attempt(() => fitModel({ ...request, settings: { ...request.settings, ...settings } }));
      if (fit.ok) points.push({ value, settings, criteria: fit.value.criteria ?? {}, q: fit.value.q });
    }
    lines.push({ option, points });
  }
  return { positions: data.positions, lines };
}

export interface RelationPoint {
  position: number;
  deaths: number;
  reference: number;
  /** Null for a crude rate of 0 or 1, or none. */
  crude: number | null;
  /** Null outside the fitting range. */
  fitted: number | null;
}

/** The reference, crude and fitted rates on the scale where the model is a straight line. */
export function relation(
  { model, observations: { series }, reference }: FitRequest,
  fit: Fit | null,
): RelationPoint[] {
  const explorer = explorerOf(modelNamed(model), 'relation');
  const scaled = (q: number | null | undefined) => (explorer && isRate(q) ? explorer.transform(q) : null);
  return series.positions.flatMap((position, i) => {
    const standard = scaled(reference?.q[position]);
    const fitted = scaled(fit?.q[position - fit.positions[0]]);
    return standard === null
      ? []
      : [{ position, deaths: series.deaths[i], reference: standard, crude: scaled(series.crude[i]), fitted }];
  });
}

const endsTried = 6;

/** Round first and last positions to try, from the outermost events inwards, with the study's own among them. */
export function rangeEnds(
  { series }: Observations,
  [first, last]: Range,
): { firsts: number[]; lasts: number[] } {
  const eventful = series.positions.filter((_, i) => series.deaths[i] > 0);
  const [lowest, highest] = [Math.min(first, ...eventful), Math.max(last, ...eventful)];
  const step = [1, 2, 5, 10].find((size) => (highest - lowest) / size <= 3 * endsTried) ?? 20;
  const ends = (own: number, from: number, direction: number) => {
    const round = sequence(0, endsTried - 1).map((i) => step * (from + direction * i));
    return [...new Set([own, ...round.filter((end) => end >= lowest && end <= highest)])].sort(
      (a, b) => a - b,
    );
  };
  return {
    firsts: ends(first, Math.ceil(lowest / step), 1),
    lasts: ends(last, Math.floor(highest / step), -1),
  };
}

export interface RangeError {
  /** The deviance on the fit's own positions, for each degree of freedom. */
  own: number | null;
  /** The deviance on the study's range, by the model's formula where the fit falls short of it. */
  whole: number | null;
}

export function rangeError({ series }: Observations, fit: Fit, studyRange: Range): RangeError {
  const cellsIn = ([first, last]: Range) =>
    series.positions.flatMap((position, i) => {
      if (position < first || position > last || series.centralExposure[i] === 0) return [];
      const q = fit.q[position - fit.positions[0]] ?? fit.extrapolated?.[position] ?? NaN;
      return [{ deaths: series.deaths[i], expected: series.centralExposure[i] * muFromQ(q) }];
    });
  const own = cellsIn([fit.positions[0], fit.positions[fit.positions.length - 1]]);
  const [deviance, freedom] = [poissonDeviance(own), own.length - fit.effectiveParameters];
  return {
    own: deviance !== null && freedom >= 1 ? deviance / freedom : null,
    whole: poissonDeviance(cellsIn(studyRange)),
  };
}
