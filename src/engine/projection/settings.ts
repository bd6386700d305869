import type { Setting, Settings } from '../settings';

const link: Setting = { key: 'link', kind: 'choice', options: ['log', 'logit'], default: 'log' };

const exposure: Setting = {
  key: 'exposure',
  kind: 'choice',
  options: ['central', 'initial'],
  default: 'central',
  rare: true,
  when: (settings) => settings.link !== 'logit',
};

const clip: Setting = { key: 'clip', kind: 'number', min: 0, max: 20, integer: true, default: 3, rare: true };

const skipYears: Setting = { key: 'skip-years', kind: 'numbers', min: 1500, max: 2500, default: [] };

export const likelihoodSettings = [link, skipYears, exposure, clip];

export const pivotSetting: Setting = {
  key: 'pivot',
  kind: 'number',
  min: 0,
  max: 200,
  slider: [80, 130],
  step: 1,
  default: 105,
  rare: true,
};

export const singularValueSettings: Setting[] = [
  { key: 'adjust', kind: 'choice', options: ['none', 'deaths', 'poisson'], default: 'none', rare: true },
  skipYears,
  clip,
];

function indexSettings(index: 'period' | 'cohort', options: string[], order: number[]): Setting[] {
  const when = (settings: Settings) => settings[`${index}-index`] === 'arima';
  return [
    { key: `${index}-index`, kind: 'choice', options, default: options[0], rare: true },
    { key: `${index}-order`, kind: 'numbers', min: 0, max: 5, default: order, rare: true, when },
    { key: `${index}-drift`, kind: 'switch', default: true, rare: true, when },
  ];
}

export const periodSettings: Setting[] = [
  { key: 'jump-off', kind: 'choice', options: ['fitted', 'actual'], default: 'fitted' },
  ...indexSettings('period', ['random-walk', 'arima', 'aic'], [0, 1, 1]),
];

export const cohortSettings = indexSettings('cohort', ['arima', 'aic'], [1, 1, 0]);

const withJumps = (settings: Settings) => settings.jumps === true;

export const simulationSettings: Setting[] = [
  { key: 'bootstrap', kind: 'choice', options: ['none', 'semiparametric', 'residual'], default: 'none' },
  {
    key: 'replicates',
    kind: 'number',
    min: 10,
    max: 5000,
    integer: true,
    slider: false,
    default: 200,
    rare: true,
    when: (settings) => settings.bootstrap !== 'none',
  },
  { key: 'drift-risk', kind: 'switch', default: false },
  {
    key: 'paths',
    kind: 'number',
    min: 100,
    max: 100_000,
    integer: true,
    slider: false,
    default: 1000,
    rare: true,
  },
  { key: 'jumps', kind: 'switch', default: false, rare: true },
  {
    key: 'jump-frequency',
    kind: 'number',
    min: 0,
    max: 2,
    slider: false,
    step: 0.01,
    default: 0.04,
    rare: true,
    when: withJumps,
  },
  {
    key: 'jump-size',
    kind: 'number',
    min: 0,
    max: 0.1,
    slider: false,
    step: 0.0001,
    percent: true,
    default: 0.0015,
    rare: true,
    when: withJumps,
  },
];

/** The settings among `given` that `declared` knows: the models of a study share one set. */
export function pickSettings(declared: readonly Setting[], given: Settings): Settings {
  return Object.fromEntries(Object.entries(given).filter(([key]) => declared.some((it) => it.key === key)));
}
