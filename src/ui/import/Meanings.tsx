import type { Level } from '../../formats/experience/rows';
import { Card } from '../controls/Card';
import { Select, type Option } from '../controls/choices';
import { useWords } from '../state/language';

interface MeaningsProps<Meaning> {
  title: string;
  levels: Level<Meaning>[];
  options: Option<Meaning>[];
  onChange(value: string, meaning: Meaning): void;
}

/** The values of a column with their counts, each beside what it is taken to mean. */
export function Meanings<Meaning>({ title, levels, options, onChange }: MeaningsProps<Meaning>) {
  const { t } = useWords();
  const unclassed = { value: null, label: t('import.to-class'), disabled: true };
  return (
    <Card title={title}>
      <ul className="meanings">
        {levels.map(({ value, count, meaning }) => (
          <li key={value} data-wanted={meaning === null || undefined}>
            <span>{value || t('import.blank')}</span>
            <span className="muted">{t('table.rows', { count })}</span>
            <Select<Meaning | null>
              bare
              label={t('import.meaning-of', { value: value || t('import.blank') })}
              options={meaning === null ? [unclassed, ...options] : options}
              value={meaning}
              onChange={(chosen) => chosen !== null && onChange(value, chosen)}
            />
          </li>
        ))}
      </ul>
    </Card>
  );
}
