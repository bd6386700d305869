import { create } from 'zustand';
import type { Slice } from '../../engine/finishing/slices';
import { sequence } from '../../engine/numerics/vectors';
import { Select } from '../controls/choices';
import { useWords } from '../state/language';
import { useOpened } from '../state/opened';

/** The birth year or age at entry in view, shared by the step's tabs. It changes no result. */
const useWished = create<Partial<Record<Slice['by'], number | null>>>(() => ({}));
useOpened.subscribe(() => useWished.setState({}, true));

export const useSlice = () => useWished();

export function SlicePicker({ slice }: { slice: Slice | null }) {
  const { t } = useWords();
  if (!slice) return null;
  const ultimate = slice.by === 'entry-age' ? [{ value: null, label: t('finishing.slice.ultimate') }] : [];
  const lines = sequence(...slice.range).map((value) => ({
    value,
    label: t(`finishing.slice.${slice.by}.line`, { value }),
  }));
  return (
    <Select<number | null>
      bare
      label={t(`finishing.slice.${slice.by}`)}
      options={[...ultimate, ...lines]}
      value={slice.value}
      onChange={(value) => useWished.setState({ [slice.by]: value })}
    />
  );
}
