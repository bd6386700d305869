import type { Setting } from '../../settings';
import { amountSetting, rateSetting } from '../common-settings';
import { adjustmentLevels } from './risk-measures';

export const simulationSettings: readonly Setting[] = [
  // Lives drawn on the fixed table, lives drawn on the projection's paths, or the expected value on each path.
  { kind: 'choice', key: 'random', options: ['lives', 'lives-and-trend', 'trend'], default: 'lives' },
  { kind: 'number', key: 'scenarios', min: 100, max: 100_000, default: 2000, integer: true, slider: false },
  { kind: 'choice', key: 'confidence', options: adjustmentLevels, default: 0.75 },
  { ...amountSetting('booked'), min: -1e15, default: 'reserve', keywords: ['reserve'], rare: true },
  { ...rateSetting('cost-of-capital', 0.06, 0, 1), rare: true },
];
