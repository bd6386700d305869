import { applicableSettings, resolveSettings, type Setting, type Settings } from '../engine/settings';
import { settingLabel, settingText } from '../i18n/setting-words';
import type { Words } from '../i18n/words';

/** Each setting that applies, with its value. One left to the data is followed by what was `found`. */
export function declaredLines(
  words: Words,
  owner: string,
  declared: readonly Setting[],
  given: Settings,
  found: Settings = {},
): [label: string, value: string][] {
  const settings = resolveSettings(declared, given);
  const isEmpty = (value: unknown) => Array.isArray(value) && value.length === 0;
  return applicableSettings(declared, settings)
    .filter(({ key }) => !isEmpty(settings[key]))
    .map((setting) => {
      const [value, result] = [settings[setting.key], found[setting.key]];
      const text = settingText(words, owner, setting, value);
      const wasFound = typeof value === 'string' && result !== undefined && result !== value;
      return [
        settingLabel(words, owner, setting),
        wasFound ? `${text} (${settingText(words, owner, setting, result)})` : text,
      ];
    });
}
