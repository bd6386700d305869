import type { LifeTable } from '../../engine/tables/table';
import type { TableLabels } from '../../formats/tables/write';
import type { Words } from '../../i18n/words';

/** The headers of an exported table, which carry its age basis so that it imports back as it was. */
export function tableLabels({ t }: Words, { kind, basis }: LifeTable): TableLabels {
  const name = t(kind === 'select' ? 'table.header.attained-age' : 'table.header.age');
  const age = basis === 'exact' ? name : `${name} (${t(`table.header.${basis}`)})`;
  return {
    age,
    ageByBirthYear: t('table.header.by-birth-year', { age }),
    duration: t('table.header.duration'),
    ultimate: t('table.header.ultimate'),
    completeE: t('table.header.complete-e'),
  };
}
