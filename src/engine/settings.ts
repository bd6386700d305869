import { refuse } from './notice';

export type SettingValue = string | number | boolean | number[];
export type Settings = Record<string, SettingValue>;

interface Declared {
  /** The name in the study file and after `--set`. */
  key: string;
  /** Folded away on screen. */
  rare?: boolean;
  /** Shown and reported only while this holds. */
  when?: (settings: Settings) => boolean;
}

export interface ChoiceSetting extends Declared {
  kind: 'choice';
  options: readonly (string | number)[];
  default: string | number;
  /** May hold two values, one for each dimension of a surface. */
  pair?: boolean;
}

export interface SwitchSetting extends Declared {
  kind: 'switch';
  default: boolean;
}

export interface NumberSetting extends Declared {
  kind: 'number';
  min: number;
  max: number;
  default: number | string;
  integer?: boolean;
  /** Words that stand for a value found from the data, such as `reml` or `best`. */
  keywords?: readonly string[];
  pair?: boolean;
  /** The slider's travel, where it is narrower than the values accepted; `false` for a field alone. */
  slider?: readonly [number, number] | false;
  step?: number;
  log?: boolean;
  /** Stored as a fraction, shown as a percentage. */
  percent?: boolean;
}

export interface ListSetting extends Declared {
  kind: 'numbers';
  min: number;
  max: number;
  default: number[];
}

/** The id of another candidate of the study. */
export interface CandidateSetting extends Declared {
  kind: 'candidate';
  default: string;
}

/** One declaration gives a setting its control, its flag, its check and its line in the report. */
export type Setting = ChoiceSetting | SwitchSetting | NumberSetting | ListSetting | CandidateSetting;

function accepts(setting: Setting, value: SettingValue): boolean {
  if (Array.isArray(value) && (setting.kind === 'choice' || setting.kind === 'number'))
    return setting.pair === true && value.length === 2 && value.every((half) => accepts(setting, half));
  switch (setting.kind) {
    case 'choice':
      return setting.options.some((option) => option === value);
    case 'switch':
      return typeof value === 'boolean';
    case 'candidate':
      return typeof value === 'string';
    case 'numbers':
      return Array.isArray(value) && value.every((item) => item >= setting.min && item <= setting.max);
    case 'number':
      if (typeof value === 'string') return setting.keywords?.includes(value) ?? false;
      if (typeof value !== 'number' || (setting.integer && !Number.isInteger(value))) return false;
      return value >= setting.min && value <= setting.max;
  }
}

function acceptedValues(setting: Setting): string {
  if (setting.kind === 'choice') return setting.options.join(', ');
  if (setting.kind === 'switch') return 'true, false';
  if (setting.kind === 'candidate') return '';
  const range = `${setting.min} … ${setting.max}`;
  return [range, ...(setting.kind === 'number' ? (setting.keywords ?? []) : [])].join(', ');
}

function declarationOf(declared: readonly Setting[], key: string): Setting {
  return (
    declared.find((setting) => setting.key === key) ??
    refuse('setting-unknown', { key, known: declared.map((setting) => setting.key).join(', ') || '–' })
  );
}

/** Checks the given settings and completes them with the defaults. */
export function resolveSettings(declared: readonly Setting[], given: Settings = {}): Settings {
  for (const [key, value] of Object.entries(given)) {
    const setting = declarationOf(declared, key);
    if (!accepts(setting, value))
      refuse('setting-invalid', { key, value: String(value), accepted: acceptedValues(setting) });
  }
  return Object.fromEntries(declared.map(({ key, default: fallback }) => [key, given[key] ?? fallback]));
}

const switchWords = new Map([
  ...['true', 'on', 'yes', '1'].map((word) => [word, true] as const),
  ...['false', 'off', 'no', '0'].map((word) => [word, false] as const),
]);

/** `20-44,45-59,60+` as the ages that start a new band; null unless each band starts where the last one ends. */
function cutsOf(parts: string[]): number[] | null {
  const bands = parts.map((part) => /^(\d+)(?:[-–](\d+)|\+)$/.exec(part)?.slice(1).map(Number) ?? []);
  const joined = bands.every(([first], i) => (i === 0 ? first >= 0 : first === bands[i - 1][1] + 1));
  return joined ? bands.slice(1).map(([first]) => first) : null;
}

/** `0.025` or `2.5%`; NaN for anything else. */
export function numberOrPercentage(text: string): number {
  const percentage = /^([-+]?[\d.]+)\s*%$/.exec(text.trim());
  // Moving the point, unlike dividing, gives the very number that 0.025 does.
  return text.trim() === '' ? NaN : Number(percentage ? `${percentage[1]}e-2` : text);
}

/** Reads the text after `--set key=`. What cannot be read stays text, for `resolveSettings` to refuse. */
export function parseSetting(declared: readonly Setting[], key: string, text: string): SettingValue {
  const setting = declarationOf(declared, key);
  if (setting.kind === 'candidate') return text;
  const parts = text.split(',').map((part) => part.trim().toLowerCase());
  if (setting.kind === 'switch') return switchWords.get(parts.join()) ?? text;
  const numbers = parts.map(numberOrPercentage);
  const numeric = !numbers.some(Number.isNaN);
  if (setting.kind === 'numbers') return numeric ? numbers : text === '' ? [] : (cutsOf(parts) ?? text);
  if (numeric) return numbers.length > 1 ? numbers : numbers[0];
  // A word stands for both halves of a pair.
  const oneWord = parts.length === 1 || (setting.pair && parts.length === 2 && parts[0] === parts[1]);
  return oneWord && !accepts(setting, text) && accepts(setting, parts[0]) ? parts[0] : text;
}

export function applicableSettings(declared: readonly Setting[], settings: Settings): Setting[] {
  return declared.filter((setting) => setting.when?.(settings) ?? true);
}
