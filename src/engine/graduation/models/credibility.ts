import { refuse } from '../../notice';
import { dot, sum } from '../../numerics/vectors';
import { resolveSettings, type Settings } from '../../settings';
import { muFromQ } from '../../tables/rates';
import { referenceAt } from '../fit-data';
import type { Estimate, FitData, Model } from '../model';
import { whittakerHenderson } from './whittaker-henderson';

type Experience = Pick<Estimate, 'q' | 'band' | 'effectiveParameters' | 'converged'>;

/** The named candidate over our ages, or else a default Whittaker–Henderson. */
function experienceOf(data: FitData): Experience {
  const { base, positions } = data;
  if (!base) return whittakerHenderson.fit(data, resolveSettings(whittakerHenderson.settings));
  const start = positions[0] - base.positions[0];
  if (start < 0 || start + positions.length > base.positions.length)
    refuse('fit-outside-base', { first: base.positions[0], last: base.positions[base.positions.length - 1] });
  const ours = (values: number[]) => values.slice(start, start + positions.length);
  return {
    ...base,
    q: ours(base.q),
    band: base.band && { lower: ours(base.band.lower), upper: ours(base.band.upper) },
  };
}

/**
 * Bühlmann–Straub for Poisson counts. The segments' true ratios to the reference vary about 1, the value that
 * the complement of credibility goes to, with a variance estimated by moments.
 */
function buhlmannFactor(data: FitData): number {
  const peers = data.peers.filter(({ expected }) => expected > 0);
  if (peers.length < 2) refuse('fit-needs-segments');
  const spread = sum(peers.map(({ deaths, expected }) => (deaths - expected) ** 2 / expected - 1));
  const variance = Math.max(0, spread / sum(peers.map(({ expected }) => expected)));
  const expected = dot(
    data.centralExposure,
    data.positions.map((age) => muFromQ(referenceAt(data, age))),
  );
  return (expected * variance) / (1 + expected * variance);
}

const isLimited = ({ method }: Settings) => method === 'limited-fluctuation';

export const credibility: Model = {
  id: 'credibility',
  family: 'relational',
  formula: String.raw`q_x = Z\, q^{(1)}_x + (1 - Z)\, q^*_x`,
  settings: [
    { key: 'candidate', kind: 'candidate', default: '' },
    {
      key: 'method',
      kind: 'choice',
      options: ['limited-fluctuation', 'buhlmann'],
      default: 'limited-fluctuation',
    },
    {
      key: 'standard',
      kind: 'number',
      min: 1,
      max: 1e6,
      slider: false,
      default: 1082,
      rare: true,
      when: isLimited,
    },
  ],
  needsReference: true,
  scales: ['age'],
  surfaces: [],
  needsPeers: (settings) => !isLimited(settings),
  fit(data, settings) {
    const z = isLimited(settings)
      ? Math.min(1, Math.sqrt(sum(data.deaths) / Number(settings.standard)))
      : buhlmannFactor(data);
    const { q, band, effectiveParameters, converged } = experienceOf(data);
    const blended = (rates: number[]) =>
      rates.map((rate, i) => z * rate + (1 - z) * referenceAt(data, data.positions[i]));
    return {
      q: blended(q),
      band: band && { lower: blended(band.lower), upper: blended(band.upper) },
      parameters: [{ name: 'Z', value: z, standardError: null }],
      effectiveParameters: z * effectiveParameters,
      converged,
    };
  },
};
