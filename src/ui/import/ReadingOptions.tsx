import { dateOrders } from '../../formats/cells/date';
import type { TableInspection } from '../../study/sources/inspection';
import type { Source } from '../../study/sources/section';
import { Button } from '../controls/Button';
import { Select } from '../controls/choices';
import { NumberField } from '../controls/fields';
import { Fold } from '../controls/panel';
import { useWords } from '../state/language';

interface ReadingOptionsProps {
  source: Source;
  table: TableInspection;
  onChange(change: Partial<Source>): void;
}

export function ReadingOptions({ source, table, onChange }: ReadingOptionsProps) {
  const { t } = useWords();
  const automatic = { value: undefined, label: t('import.automatic') };
  const hasDates = table.layout === 'dates' || table.layout === 'deaths';
  const corrections = Object.entries(source).filter(
    ([key, value]) => value !== undefined && !['name', 'hash', 'size'].includes(key),
  );
  return (
    <Fold title={t('import.options')}>
      <div className="roles">
        <NumberField
          label={t('import.header-row')}
          integer
          min={0}
          max={1000}
          value={source.headerRow ?? null}
          placeholder={String(table.headerRow)}
          onChange={(headerRow) =>
            onChange({
              headerRow,
              blocks: source.blocks?.map((block) => block.replace(/!?[A-Z]+\d+$/, '')).filter(Boolean),
              columns: undefined,
            })
          }
          onClear={() => onChange({ headerRow: undefined, blocks: undefined, columns: undefined })}
        />
        {hasDates && (
          <Select
            label={t('import.order')}
            options={[
              automatic,
              ...dateOrders.map((value) => ({ value, label: t(`import.order.${value}`) })),
            ]}
            value={source.dateOrder}
            onChange={(dateOrder) => onChange({ dateOrder })}
          />
        )}
        <Select<Source['decimalMark']>
          label={t('import.mark')}
          options={[
            automatic,
            { value: ',', label: t('import.mark.comma') },
            { value: '.', label: t('import.mark.point') },
          ]}
          value={source.decimalMark}
          onChange={(decimalMark) => onChange({ decimalMark })}
        />
        {hasDates && table.format === 'text' && (
          <Select
            label={t('import.epoch')}
            options={([1900, 1904] as const).map((value) => ({ value, label: String(value) }))}
            value={source.epoch ?? 1900}
            onChange={(epoch) => onChange({ epoch })}
          />
        )}
        {corrections.length > 0 && (
          <Button
            look="link"
            onClick={() => onChange(Object.fromEntries(corrections.map(([key]) => [key, undefined])))}
          >
            {t('import.reset')}
          </Button>
        )}
      </div>
    </Fold>
  );
}
