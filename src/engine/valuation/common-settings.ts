import type { NumberSetting, Setting, Settings } from '../settings';

export function rateSetting(key: string, fallback: number, min: number, max: number): NumberSetting {
  return { kind: 'number', key, min, max, default: fallback, percent: true, slider: false };
}

export function amountSetting(key: string, fallback = 0): NumberSetting {
  return { kind: 'number', key, min: 0, max: 1e15, default: fallback, slider: false };
}

export const commonSettings: readonly Setting[] = [
  rateSetting('technical-rate', 0, -0.1, 0.25),
  { ...rateSetting('lapse', 0, 0, 1), when: (settings) => !hasLapseLaw(settings) },
  amountSetting('expense'),
  rateSetting('inflation', 0, -0.1, 0.5),
  rateSetting('ceded', 0, 0, 1),
  { kind: 'choice', key: 'age', options: ['exact', 'completed'], default: 'exact', rare: true },
  { kind: 'numbers', key: 'lapse-law', min: 0, max: 1, default: [], rare: true },
];

function hasLapseLaw(settings: Settings): boolean {
  const law = settings['lapse-law'];
  return Array.isArray(law) && law.length > 0;
}

/** Lapse rates by completed years since the start, the last one holding afterwards. */
export function lapseLawOf(settings: Settings): number[] {
  return hasLapseLaw(settings) ? (settings['lapse-law'] as number[]) : [Number(settings.lapse)];
}
