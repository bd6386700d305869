import { createInstance } from 'i18next';
import { usualSubjects, type Subject } from '../engine/experience/subject';
import type { Notice, NoticeParameters } from '../engine/notice';
import { catalogue } from './catalogue';
import { locales, numberFormats, type NumberFormats } from './numbers';
import { nouns, rateFactorOf, variantsOf } from './subject';
import { languages, type Language } from './wording';

/** Everything that depends on the language, for the screen, the figures, the report and the command line. */
export interface Words extends NumberFormats {
  language: Language;
  t(key: string, parameters?: NoticeParameters): string;
  has(key: string): boolean;
  notice(notice: Notice): string;
  /** “a, b and c”. */
  list(items: string[]): string;
  /** The same language, worded for what a study measures. */
  about(subject: Subject): Words;
  /** Rates are shown in ‰ (1000) or in % (100). */
  rateFactor: number;
}

const isWorded = (key: string) => Object.hasOwn(catalogue, key);

function createWords(language: Language, subject: Subject): Words {
  const formats = numberFormats(language);
  const variants = variantsOf(subject);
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

  const variantOf = (key: string) =>
    variants
      .map((variant) => `${key}@${variant}`)
      .find((each) => isWorded(each) || isWorded(`${each}_other`)) ?? key;
  const named = Object.fromEntries(nouns.map((noun) => [noun, translator.t(variantOf(`noun.${noun}`))]));

  function translate(key: string, parameters: NoticeParameters): string {
    // French has a third plural form for millions, which our sentences do not need.
    const count = typeof parameters.count === 'number' ? Math.min(parameters.count, 2) : undefined;
    return translator.t(variantOf(key), { count, replace: { ...named, ...parameters } });
  }

  // Screens ask for the same labels at every move of a slider.
  const labels = new Map<string, string>();
  function t(key: string, parameters?: NoticeParameters): string {
    if (parameters) return translate(key, parameters);
    const label = labels.get(key) ?? translate(key, {});
    labels.set(key, label);
    return label;
  }

  const formatter = translator.services.formatter;
  formatter?.add('number', (value: number) => formats.number(value));
  formatter?.add('percent', (value: number) => formats.percent(value).replace(/[.,]0(?=\s%)/, ''));
  formatter?.add('date', (value: number | string) => formats.date(value));
  // The sexes are the only levels of a segment that are not the file's own words.
  formatter?.add('level', (level: string) =>
    isWorded(`names.sex.${level}`) ? t(`names.sex.${level}`) : level,
  );
  formatter?.add('term', (key: string) => t(key));

  return {
    ...formats,
    language,
    t,
    has: (key) => isWorded(variantOf(key)),
    about: (other) => wordsFor(language, other),
    rateFactor: rateFactorOf(subject),
    notice: ({ code, parameters }) => t(`notice.${code}`, parameters),
    list: (items) => new Intl.ListFormat(locales[language]).format(items),
  };
}

const created = new Map<string, Words>();

export function wordsFor(language: Language, subject: Subject = usualSubjects.death): Words {
  const key = [language, ...variantsOf(subject)].join();
  const words = created.get(key) ?? createWords(language, subject);
  created.set(key, words);
  return words;
}
