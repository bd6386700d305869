import type { Setting, SettingValue } from '../engine/settings';
import type { Words } from './words';

// `owner` is the wording key of what declares the setting, such as `model.brass`.
function wordingOf(words: Words, owner: string, path: string): string {
  return words.t(words.has(`${owner}.${path}`) ? `${owner}.${path}` : `setting.${path}`);
}

export function settingLabel(words: Words, owner: string, setting: Setting): string {
  return wordingOf(words, owner, setting.key);
}

export function settingText(words: Words, owner: string, setting: Setting, value: SettingValue): string {
  if (Array.isArray(value))
    return value.map((item) => settingText(words, owner, setting, item)).join(' ; ') || '–';
  if (typeof value === 'boolean') return words.t(value ? 'common.yes' : 'common.no');
  if (setting.kind === 'candidate') return String(value);
  if (typeof value === 'string') return wordingOf(words, owner, `${setting.key}.${value}`);
  if (setting.kind === 'number' && setting.percent) return `${words.significant(value * 100, 6)}\u00a0%`;
  return Number.isInteger(value) && Math.abs(value) < 10_000 ? String(value) : words.number(value);
}
