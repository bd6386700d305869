import type { NumberSetting, Setting } from '../../settings';
import { amountSetting, rateSetting } from '../common-settings';

export const lifeRisks = [
  'mortality',
  'longevity',
  'disability',
  'expense',
  'revision',
  'lapse',
  'catastrophe',
] as const;
export type LifeRisk = (typeof lifeRisks)[number];

export const modules = ['market', 'default', 'life', 'health', 'non-life'] as const;

const shock = (key: string, size: number, max = 1): NumberSetting => ({
  ...rateSetting(key, size, 0, max),
  rare: true,
});
const rareAmount = (key: string, fallback = 0): NumberSetting => ({
  ...amountSetting(key, fallback),
  rare: true,
});
const correlations = (key: string, upper: number[][]): Setting => ({
  kind: 'numbers',
  key,
  min: -1,
  max: 1,
  default: upper.flat(),
  rare: true,
});

/** Delegated Regulation (EU) 2015/35, articles 137 to 143. Whether the 2027 review leaves them all unchanged is not verified. */
export const shockSettings: readonly Setting[] = [
  shock('shock-mortality', 0.15, 10),
  shock('shock-longevity', 0.2),
  shock('shock-disability-first', 0.35, 10),
  shock('shock-disability', 0.25, 10),
  shock('shock-expense', 0.1, 10),
  shock('shock-inflation', 0.01),
  shock('shock-lapse', 0.5),
  shock('shock-lapse-cap', 0.2),
  shock('shock-mass-lapse', 0.4),
  shock('shock-catastrophe', 0.0015),
  { kind: 'switch', key: 'revisable', default: false, rare: true },
  { ...shock('shock-revision', 0.03), when: ({ revisable }) => revisable === true },
];

/** Above the diagonal, row by row: article 136(3), and Annex IV of Directive 2009/138/EC. */
export const correlationSettings: readonly Setting[] = [
  correlations('life-correlations', [
    [-0.25, 0.25, 0.25, 0, 0, 0.25],
    [0, 0.25, 0.25, 0.25, 0],
    [0.5, 0, 0, 0.25],
    [0.5, 0.5, 0.25],
    [0, 0],
    [0.25],
  ]),
  correlations('module-correlations', [[0.25, 0.25, 0.25, 0.25], [0.25, 0.25, 0.5], [0.25, 0], [0]]),
];

/** The decay of 2027 and its exponent are known from secondary sources only. */
export const riskMarginSettings: readonly Setting[] = [
  { kind: 'choice', key: 'regime', options: ['by-date', '2016', '2027'], default: 'by-date' },
  { kind: 'switch', key: 'margin-operational', default: false },
  rateSetting('decay', 0.96, 0, 1),
  { kind: 'choice', key: 'decay-exponent', options: ['t', 't+1'], default: 't', rare: true },
  shock('decay-floor', 0.5),
  shock('cost-of-capital-2016', 0.06),
  shock('cost-of-capital-2027', 0.0475),
];

/** What the valuation cannot know, and the user types in. */
export const balanceSheetSettings: readonly Setting[] = [
  amountSetting('own-funds'),
  amountSetting('market'),
  amountSetting('default'),
  rareAmount('health'),
  rareAmount('non-life'),
  rareAmount('intangibles'),
  rareAmount('adjustment'),
  { ...rareAmount('earned-premiums'), default: 'projected', keywords: ['projected'] },
  { ...rareAmount('previous-premiums'), default: 'same', keywords: ['same'] },
  rareAmount('unit-linked-expenses'),
  { kind: 'switch', key: 'with-profits', default: false, rare: true },
  { ...rareAmount('discretionary-benefits'), when: (settings) => settings['with-profits'] === true },
  rareAmount('unit-linked-provisions'),
  rareAmount('mcr-floor', 4_000_000),
];

export const solvencySettings: readonly Setting[] = [
  ...balanceSheetSettings,
  ...riskMarginSettings,
  ...shockSettings,
  ...correlationSettings,
];

export const solvencyFormula = String.raw`\begin{gathered}\mathit{SCR}_{\text{life}} = \sqrt{\textstyle\sum_{i,j} \rho_{ij}\,\mathit{SCR}_i\,\mathit{SCR}_j} \\ \mathit{RM} = c \sum_t \frac{\lambda_t\,\mathit{SCR}(t)}{(1 + r_{t+1})^{t+1}}\end{gathered}`;
