import { createInstance } from 'i18next';
import type { Notice, NoticeParameters } from '../engine/notice';
import { catalogue } from './catalogue';
import { locales, numberFormats, type NumberFormats } from './numbers';
import { languages, type Language } from './wording';

/** Everything that depends on the language, for the screen, the figures, the report and the command line. */
export interface Words extends NumberFormats {
  language: Language;
  t(key: string, parameters?: NoticeParameters): string;
  has(key: string): boolean;
  notice(notice: Notice): string;
  /** “a, b and c”. */
  list(items: string[]): string;
}

function createWords(language: Language): Words {
  const formats = numberFormats(language);
  const side = languages.indexOf(language);
  const translation = Object.fromEntries(Object.entries(catalogue).map(([key, texts]) => [key, texts[side]]));
  const translator = createInstance();
  void translator.init({
    lng: language,
    resources: { [language]: { translation } },
    initAsync: false,
    keySeparator: false,
    nsSeparator: false,
    // React, the figures and the report each escape text for their own medium.
    interpolation: { escapeValue: false },
    parseMissingKeyHandler(key) {
      console.error(`No wording for ${key}`);
      return key;
    },
  });

  function t(key: string, parameters: NoticeParameters = {}): string {
    // French has a third plural form for millions, which our sentences do not need.
    const count = typeof parameters.count === 'number' ? Math.min(parameters.count, 2) : undefined;
    return translator.t(key, { count, replace: parameters });
  }

  const formatter = translator.services.formatter;
  formatter?.add('number', (value: number) => formats.number(value));
  formatter?.add('percent', (value: number) => formats.percent(value).replace(/[.,]0(?=\s%)/, ''));
  formatter?.add('date', (value: number | string) => formats.date(value));
  formatter?.add('term', (key: string) => t(key));

  return {
    ...formats,
    language,
    t,
    has: (key) => Object.hasOwn(catalogue, key),
    notice: ({ code, parameters }) => t(`notice.${code}`, parameters),
    list: (items) => new Intl.ListFormat(locales[language]).format(items),
  };
}

const created: Partial<Record<Language, Words>> = {};

export function wordsFor(language: Language): Words {
  return (created[language] ??= createWords(language));
}
