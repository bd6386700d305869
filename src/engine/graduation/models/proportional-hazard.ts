import { notice, refuse } from '../../notice';
import { scannedMinimum } from '../../numerics/brent';
import { sequence, sum } from '../../numerics/vectors';
import type { Settings } from '../../settings';
import { muFromQ, qFromMu } from '../../tables/rates';
import { oldestAge } from '../../tables/table';
import { referenceAt } from '../fit-data';
import { poisson } from '../fitters/criteria';
import { bandAround } from '../fitters/links';
import type { FitData, Model } from '../model';

/** Under this many deaths an age, the χ² criterion overstates α by more than about 2.5 %. */
const fewDeaths = 20;

const rateOf = (alpha: number, standard: number, { form }: Settings) =>
  form === 'power' ? qFromMu(alpha * muFromQ(standard)) : Math.min(1, alpha * standard);

function distanceOf(
  data: FitData,
  { criterion, denominator }: Settings,
): (cell: number, q: number) => number {
  const likelihood = poisson(data.deaths, data.centralExposure);
  if (criterion === 'likelihood') return (cell, q) => likelihood.deviance(cell, muFromQ(q));
  return (cell, q) => {
    const crude = data.crude[cell];
    const variance = denominator === 'crude' ? crude : denominator === 'binomial' ? q * (1 - q) : q;
    return crude === null || !variance ? 0 : (data.initialExposure[cell] * (crude - q) ** 2) / variance;
  };
}

function fitBand(data: FitData, settings: Settings, first: number, last: number) {
  const cells = sequence(first - data.positions[0], last - data.positions[0]);
  const standard = (cell: number) => referenceAt(data, data.positions[cell]);
  const total = (term: (cell: number) => number) => sum(cells.map(term));
  const deaths = total((cell) => data.deaths[cell]);
  if (deaths === 0) refuse('fit-band-without-deaths', { first, last });

  const distance = distanceOf(data, settings);
  const rough = Math.log(deaths / total((cell) => data.centralExposure[cell] * muFromQ(standard(cell))));
  const ceiling = settings.form === 'power' ? Infinity : -Math.log(Math.max(...cells.map(standard)));
  const highest = Math.min(6, ceiling - rough);
  const best = scannedMinimum(
    (shift) => total((cell) => distance(cell, rateOf(Math.exp(rough + shift), standard(cell), settings))),
    [highest - 12, highest],
    24,
  );
  const atEdge = Math.abs(best.x - highest + 6) > 6 - 1e-6;
  if (atEdge && highest < 6 && best.x > highest - 6) refuse('fit-rate-too-high', { position: last });
  if (atEdge) refuse('fit-not-converged');

  const alpha = Math.exp(rough + best.x);
  const information = total((cell) => {
    const q = rateOf(alpha, standard(cell), settings);
    const slope = settings.form === 'power' ? muFromQ(q) : q / (1 - q);
    return (data.centralExposure[cell] * slope ** 2) / muFromQ(q);
  });
  return { first, last, alpha, logError: 1 / Math.sqrt(information), error: best.value };
}

export const proportionalHazard: Model = {
  id: 'proportional-hazard',
  family: 'relational',
  formula: String.raw`q_x = \alpha\, q^*_x \quad ; \quad q_x = 1 - (1 - q^*_x)^\alpha`,
  settings: [
    { key: 'bands', kind: 'numbers', min: 0, max: oldestAge, default: [] },
    { key: 'criterion', kind: 'choice', options: ['likelihood', 'chi-square'], default: 'likelihood' },
    { key: 'form', kind: 'choice', options: ['multiple', 'power'], default: 'multiple', rare: true },
    {
      key: 'denominator',
      kind: 'choice',
      options: ['fitted', 'binomial', 'crude'],
      default: 'fitted',
      rare: true,
      when: ({ criterion }) => criterion === 'chi-square',
    },
  ],
  needsReference: true,
  scales: ['age'],
  surfaces: [],
  fit(data, settings) {
    const { positions } = data;
    const [first, last] = [positions[0], positions[positions.length - 1]];
    const cuts = [settings.bands].flat().map((cut) => Math.ceil(Number(cut)));
    const starts = positions.filter((age) => age === first || cuts.includes(age));
    const bands = starts.map((start, i) => fitBand(data, settings, start, (starts[i + 1] ?? last + 1) - 1));
    const bandAt = (age: number) => bands.findLast((band) => band.first <= age) ?? bands[0];
    const rateAt = (age: number) => rateOf(bandAt(age).alpha, referenceAt(data, age), settings);
    const factors = bandAround(
      positions.map(() => 0),
      positions.map((age) => bandAt(age).logError),
      Math.exp,
    );
    const limits = (side: number[]) =>
      positions.map((age, i) => rateOf(side[i] * bandAt(age).alpha, referenceAt(data, age), settings));
    const overstates =
      settings.criterion === 'chi-square' &&
      settings.denominator !== 'crude' &&
      data.deaths.some((deaths, i) => data.centralExposure[i] > 0 && deaths < fewDeaths);
    return {
      q: positions.map(rateAt),
      band: { lower: limits(factors.lower), upper: limits(factors.upper) },
      extrapolate: (age) => [rateAt(age)],
      parameters: bands.map((band) => ({
        name: bands.length > 1 ? `alpha ${band.first}-${band.last}` : 'alpha',
        value: band.alpha,
        standardError: band.alpha * band.logError,
      })),
      criteria: { error: sum(bands.map(({ error }) => error)) },
      effectiveParameters: bands.length,
      warnings: [
        ...(overstates ? [notice('fit-chi-square-overstates')] : []),
        ...(cuts.some((cut) => cut < first || cut > last + 1)
          ? [notice('fit-bands-outside', { first, last })]
          : []),
      ],
    };
  },
};
