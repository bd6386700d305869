import { entryAgeColumn, usualEntryAgeCuts } from '../../engine/experience/entry-ages';
import type { Filter } from '../../engine/experience/selection';
import { columnName, levelName } from '../../figures/names';
import { experienceSection } from '../../study/experience/section';
import { Button } from '../controls/Button';
import { Checkbox, Select } from '../controls/choices';
import { TypedField } from '../controls/fields';
import { useWords } from '../state/language';
import { change, useSettings, type DataShape } from './settings';

export const toggled = (values: string[], value: string, on: boolean) =>
  on ? [...values, value] : values.filter((other) => other !== value);

/** Which rows are studied, and the column whose levels each get a table. */
export function Filters({ columns }: Pick<DataShape, 'columns'>) {
  const words = useWords();
  const { t } = words;
  const { filters, split, entryAgeCuts = usualEntryAgeCuts } = useSettings();
  const nameOf = (column: string) => columnName(words, column);
  const levelsOf = (column: string) => columns.find(({ name }) => name === column)?.levels ?? [];
  const optionsOf = (held: DataShape['columns']) =>
    held.map(({ name }) => ({ value: name, label: nameOf(name) }));
  const unfiltered = columns.filter(({ name }) => !filters.some(({ column }) => column === name));
  const replace = (filter: Filter, ...by: Filter[]) =>
    change({ filters: filters.flatMap((each) => (each === filter ? by : [each])) });
  if (columns.length === 0 && filters.length === 0 && split === null) return null;
  return (
    <>
      <Select<string | null>
        label={t('data.split')}
        options={[
          { value: null, label: t('data.no-split') },
          ...optionsOf(columns.filter(({ splits }) => splits)),
        ]}
        value={split}
        onChange={(value) => change({ split: value })}
      />
      {split?.endsWith(entryAgeColumn) && (
        <TypedField
          className="list-field"
          label={t('care.entry-age-cuts')}
          text={entryAgeCuts.join(' ; ')}
          parse={(text) =>
            experienceSection.shape.entryAgeCuts.safeParse(
              text
                .trim()
                .split(/[\s;,]+/)
                .map(Number),
            ).data
          }
          expected={t('field.numbers', { min: 1, max: 130 })}
          onChange={(value) => change({ entryAgeCuts: value })}
        />
      )}
      {filters.map((filter, index) => (
        <div key={index} className="field" role="group" aria-label={nameOf(filter.column)}>
          <div className="filter-title">
            <span className="label">{nameOf(filter.column)}</span>
            <Button look="link" onClick={() => replace(filter)}>
              {t('common.remove')}
            </Button>
          </div>
          <div className="levels">
            {levelsOf(filter.column).map((level) => (
              <Checkbox
                key={level}
                label={levelName(words, filter.column, level)}
                value={filter.values.includes(level)}
                onChange={(on) => replace(filter, { ...filter, values: toggled(filter.values, level, on) })}
              />
            ))}
          </div>
        </div>
      ))}
      {unfiltered.length > 0 && (
        <Select<string | null>
          bare
          label={t('data.add-filter')}
          options={[{ value: null, label: t('data.add-filter') }, ...optionsOf(unfiltered)]}
          value={null}
          onChange={(column) =>
            column !== null && change({ filters: [...filters, { column, values: levelsOf(column) }] })
          }
        />
      )}
    </>
  );
}
