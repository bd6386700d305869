import { generationsOf } from '../../engine/tables/rates';
import { describeOrigin, describeTable } from '../../figures/tables/describe';
import {
  defaultReference,
  largestShift,
  type SingleChoice,
  type TableChoice,
} from '../../study/tables/section';
import { Select, type Option } from '../controls/choices';
import { NumberField } from '../controls/fields';
import { Notices } from '../controls/Notices';
import { Fold } from '../controls/panel';
import { useWords } from '../state/language';
import { useStudy } from '../state/study';
import {
  BlendFields,
  ImportTable,
  LegalShifts,
  sourceKey,
  sourceOptions,
  statutoryChoice,
} from './SourceFields';
import './tables.css';

interface TablePickerProps {
  label: string;
  value: TableChoice | null;
  onChange(value: TableChoice | null): void;
  /** What null stands for, such as the default table. */
  nullLabel?: string;
  /** Tables of the study itself that may be chosen here, such as another segment's. */
  derived?: TableChoice[];
  /** Tables by age mean nothing to a law by duration, and are then not offered. */
  byDuration?: boolean;
}

const unadjusted = ({ generation, shift, factor, ...source }: TableChoice): TableChoice => source;

function singlesOf(choice: TableChoice): SingleChoice[] {
  if (choice.kind === 'blend') return choice.tables;
  return choice.kind === 'statutory' || choice.kind === 'imported' ? [choice] : [];
}

function Adjustments({ value, onChange }: { value: TableChoice; onChange(value: TableChoice): void }) {
  const words = useWords();
  const { t } = words;
  const singles = singlesOf(value);
  const imported = singles.filter((single) => single.kind === 'imported');
  const [generations] = imported.flatMap(({ table }) =>
    table.kind === 'generational' ? [generationsOf(table)] : [],
  );
  return (
    <Fold title={t('table.adjust')}>
      <LegalShifts
        value={singles}
        onChange={(tables) => onChange(value.kind === 'blend' ? { ...value, tables } : tables[0])}
      />
      {generations && (
        <Select
          label={t('table.generation')}
          options={[
            { value: undefined, label: t('table.each-generation') },
            ...generations.map((year) => ({ value: year, label: String(year) })),
          ]}
          value={value.generation}
          onChange={(generation) => onChange({ ...value, generation })}
        />
      )}
      <NumberField
        percent
        label={t('table.factor')}
        min={0.01}
        max={10}
        step={0.01}
        value={value.factor ?? 1}
        onChange={(factor) => onChange({ ...value, factor })}
      />
      <NumberField
        integer
        label={t('table.shift')}
        min={-largestShift}
        max={largestShift}
        value={value.shift ?? 0}
        onChange={(shift) => onChange({ ...value, shift })}
      />
      {describeOrigin(words, value).map((origin) => (
        <p key={origin} className="muted small">
          {origin}
        </p>
      ))}
      <Notices tone="note" notices={imported.flatMap(({ assumptions }) => assumptions)} />
    </Fold>
  );
}

function useProjectedTables(): TableChoice[] {
  const { data, positioned } = useStudy((study) => study.projection);
  if (data === null) return [];
  return (positioned ? [false, true] : [false]).map((positioned) => ({ kind: 'projection', positioned }));
}

/** Chooses a table in the settings panel: statutory, blended or imported, then shifted or scaled. */
export function TablePicker({
  label,
  value,
  onChange,
  nullLabel,
  derived = [],
  byDuration,
}: TablePickerProps) {
  const words = useWords();
  const { t } = words;
  const single = value?.kind === 'statutory' || value?.kind === 'imported' ? value : null;
  const derivedKey = (choice: TableChoice) => describeTable(words, unadjusted(choice));
  const isDerived = value !== null && single === null && value.kind !== 'blend';
  const projected = useProjectedTables().filter(() => !byDuration);
  const offered = new Map(
    [...derived, ...projected, ...(isDerived ? [unadjusted(value)] : [])].map((choice) => [
      derivedKey(choice),
      choice,
    ]),
  );
  const selected =
    value === null ? 'none' : single ? sourceKey(single) : isDerived ? derivedKey(value) : 'blend';
  const options: Option<string>[] = [
    { value: 'none', label: nullLabel ?? t('common.none-feminine') },
    ...[{ value: 'blend', label: t('table.blend') }, ...sourceOptions(words, single)].filter(
      (option) => !byDuration || option.value === selected,
    ),
    ...[...offered.keys()].map((key) => ({ value: key, label: key, group: t('table.of-study') })),
  ];

  function choose(key: string): void {
    if (key === 'none') onChange(null);
    else if (key === 'blend') onChange(defaultReference);
    else if (key !== 'imported') onChange(offered.get(key) ?? statutoryChoice(key));
  }

  const isAdjusted =
    value !== null &&
    (describeTable(words, value) !== derivedKey(value) ||
      singlesOf(value).some((table) => table.kind === 'statutory' && table.shifted));
  return (
    <div className="table-picker" role="group" aria-label={label}>
      <Select label={label} options={options} value={selected} onChange={choose} />
      {value?.kind === 'blend' ? (
        <BlendFields value={value} onChange={onChange} />
      ) : (
        <ImportTable onChange={onChange} />
      )}
      {isAdjusted && <p className="muted small">{describeTable(words, value)}</p>}
      {value && <Adjustments value={value} onChange={onChange} />}
    </div>
  );
}
