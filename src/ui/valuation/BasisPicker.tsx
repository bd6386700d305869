import { describeBasis } from '../../figures/valuation/names';
import type { TableChoice } from '../../study/tables/section';
import { experienceChoice, hasFinalTable } from '../../study/valuation/choices';
import type { BasisChoice } from '../../study/valuation/section';
import { Select } from '../controls/choices';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';
import { TablePicker } from '../tables/TablePicker';

interface BasisPickerProps {
  label: string;
  value: BasisChoice | null;
  /** What null stands for. */
  nullLabel: string;
  onChange(value: BasisChoice | null): void;
}

const statutory = (id: string): TableChoice => ({ kind: 'statutory', id, shifted: false });

export const firstUnisex: BasisChoice = { kind: 'unisex', table: statutory('TH00-02') };

const keyOf = (choice: BasisChoice | null) =>
  choice?.kind === 'experience' ? JSON.stringify(choice.segment) : (choice?.kind ?? '');

export function BasisPicker({ label, value, nullLabel, onChange }: BasisPickerProps) {
  const words = useWords();
  const { t } = words;
  const own = useStudy(hasFinalTable);
  const { data, positioned } = useStudy((study) => study.projection);
  const projected = (data === null ? [] : positioned ? [false, true] : [false]).map(
    (onPortfolio): TableChoice => ({ kind: 'projection', positioned: onPortfolio }),
  );
  const segments = useQuery('segmentLevels', undefined, { enabled: own }).value ?? [];
  const derived: BasisChoice[] = own
    ? [experienceChoice, ...segments.map((segment) => ({ kind: 'experience', segment }) as const)]
    : [];
  const offered: [BasisChoice | null, string][] = [
    [null, nullLabel],
    ...derived.map((choice): [BasisChoice, string] => [choice, describeBasis(words, choice)]),
    [firstUnisex, t('valuation.unisex')],
    [{ kind: 'by-sex', male: statutory('TH00-02'), female: statutory('TF00-02') }, t('valuation.by-sex')],
  ];
  const picker = (name: string, table: TableChoice, changed: (table: TableChoice) => BasisChoice) => (
    <TablePicker
      label={name}
      value={table}
      derived={projected}
      onChange={(chosen) => chosen && onChange(changed(chosen))}
    />
  );
  return (
    <>
      <Select
        label={label}
        options={offered.map(([choice, name]) => ({ value: keyOf(choice), label: name }))}
        value={keyOf(value)}
        onChange={(key) => onChange(offered.find(([choice]) => keyOf(choice) === key)?.[0] ?? null)}
      />
      {value && 'table' in value && (
        <div className="stack valuation-nested">
          {picker(t('valuation.everyone'), value.table, (table) => ({ ...value, table }))}
        </div>
      )}
      {value?.kind === 'by-sex' && (
        <div className="stack valuation-nested">
          {picker(t('valuation.men'), value.male, (male) => ({ ...value, male }))}
          {picker(t('valuation.women'), value.female, (female) => ({ ...value, female }))}
        </div>
      )}
    </>
  );
}
