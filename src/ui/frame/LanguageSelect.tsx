import { languages } from '../../i18n/wording';
import { Select } from '../controls/choices';
import { setLanguage, useWords } from '../state/language';

const options = languages.map((value) => ({ value, label: value.toUpperCase() }));

export function LanguageSelect() {
  const { t, language } = useWords();
  return (
    <Select bare label={t('frame.language')} options={options} value={language} onChange={setLanguage} />
  );
}
