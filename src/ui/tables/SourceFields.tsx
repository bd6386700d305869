import type { ReactNode } from 'react';
import { findStatutory, statutoryTables } from '../../engine/tables/statutory';
import type { Words } from '../../i18n/words';
import type { BlendChoice, SingleChoice } from '../../study/tables/section';
import { Checkbox, Segmented, Select, type Option } from '../controls/choices';
import { NumberField, tidy } from '../controls/fields';
import { useWords } from '../state/language';
import { ImportButton } from './ImportButton';

export const statutoryChoice = (id: string): SingleChoice => ({ kind: 'statutory', id, shifted: false });

export const sourceKey = (choice: SingleChoice) =>
  choice.kind === 'statutory' ? (findStatutory(choice.id)?.id ?? choice.id) : 'imported';

/** The statutory tables, after the imported one if it is the current choice. */
export function sourceOptions({ t }: Words, current: SingleChoice | null): Option<string>[] {
  const statutory = statutoryTables.map(({ id, name, sex }) => ({
    value: id,
    label: `${name} (${t(`table.sex.${sex}`)})`,
    group: t('table.statutory'),
  }));
  return current?.kind === 'imported'
    ? [{ value: 'imported', label: current.table.name }, ...statutory]
    : statutory;
}

interface FieldsProps<Choice> {
  value: Choice;
  onChange(value: Choice): void;
}

export function ImportTable({ onChange }: Pick<FieldsProps<SingleChoice>, 'onChange'>) {
  return (
    <ImportButton
      wanted="table"
      onRead={({ table, assumptions }, file) =>
        table.kind !== 'improvement' && onChange({ kind: 'imported', table, file, assumptions })
      }
    />
  );
}

/** The age shifts of the law, for every table that has some. */
export function LegalShifts({ value, onChange }: FieldsProps<SingleChoice[]>): ReactNode {
  const { t } = useWords();
  const hasShifts = (table: SingleChoice) =>
    table.kind === 'statutory' && findStatutory(table.id)?.shifts !== undefined;
  if (!value.some(hasShifts)) return null;
  return (
    <Checkbox
      label={t('table.legal-shifts')}
      value={value.some((table) => table.kind === 'statutory' && table.shifted)}
      onChange={(shifted) =>
        onChange(value.map((table) => (hasShifts(table) ? { ...table, shifted } : table)))
      }
    />
  );
}

export function BlendFields({ value, onChange }: FieldsProps<BlendChoice>) {
  const words = useWords();
  const { t } = words;
  const { tables, weights } = value;
  const bySex = weights === 'exposure';
  const isShifted = tables.some((table) => table.kind === 'statutory' && table.shifted);
  const replace = (index: number, table: SingleChoice) =>
    onChange({ ...value, tables: tables.with(index, table) });
  const pick = (index: number, id: string) =>
    replace(index, { kind: 'statutory', id, shifted: isShifted && findStatutory(id)?.shifts !== undefined });
  const reweigh = (given: number[], index: number, weight: number) =>
    onChange({
      ...value,
      weights: (given.length === 2 ? given.map(() => tidy(1 - weight)) : given).with(index, weight),
    });
  return (
    <>
      {tables.length === 2 && (
        <Segmented
          label={t('table.weights')}
          options={[true, false].map((option) => ({
            value: option,
            label: t(option ? 'table.weights.exposure' : 'common.by-hand'),
          }))}
          value={bySex}
          onChange={(option) => onChange({ ...value, weights: option ? 'exposure' : [0.5, 0.5] })}
        />
      )}
      {tables.map((table, index) => (
        <div key={index} className="table-part">
          <Select
            label={
              bySex
                ? t(index === 0 ? 'table.for-men' : 'table.for-women')
                : t('table.part', { number: index + 1 })
            }
            options={sourceOptions(words, table)}
            value={sourceKey(table)}
            onChange={(id) => id !== 'imported' && pick(index, id)}
          />
          {!bySex && (
            <NumberField
              bare
              percent
              label={t('table.weight-of', { number: index + 1 })}
              min={0}
              max={1}
              step={0.01}
              value={weights[index]}
              onChange={(weight) => reweigh(weights, index, weight)}
            />
          )}
          <ImportTable onChange={(imported) => replace(index, imported)} />
        </div>
      ))}
    </>
  );
}
