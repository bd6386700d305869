import { Select } from '../../controls/choices';
import { useWords } from '../../state/language';

interface FootProps {
  note: string;
  /** The list's name for screen readers. */
  label: string;
  points: { label: string; group?: string; current: boolean; adopt(): void }[];
}

/** How to read an explorer, and its points as a list, for the keyboard. */
export function Foot({ note, label, points }: FootProps) {
  const { t } = useWords();
  const options = [
    { value: -1, label: t('explore.adopt'), disabled: true },
    ...points.map((point, value) => ({ value, label: point.label, group: point.group })),
  ];
  const current = points.findIndex((point) => point.current);
  return (
    <div className="explorer-foot">
      <p className="muted">{note}</p>
      <Select
        bare
        label={label}
        options={options}
        value={current}
        onChange={(index) => points[index].adopt()}
      />
    </div>
  );
}
