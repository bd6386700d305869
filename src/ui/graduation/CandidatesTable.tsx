import { useState } from 'react';
import { models } from '../../engine/graduation/registry';
import { candidateName } from '../../figures/names';
import { seriesColour } from '../../figures/theme';
import { Segmented } from '../controls/choices';
import type { Column } from '../controls/DataTable';
import { MenuButton } from '../controls/MenuButton';
import { Notices } from '../controls/Notices';
import { Swatch } from '../controls/panel';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useReserveColumns } from '../valuation/reserve-column';
import { addCandidate, selectCandidate } from './candidates';
import { columnSets, comparisonColumns, type ColumnSet } from './comparison-columns';
import './graduation.css';
import type { Entry, Scene } from './scene';

function AddModel({ scene }: { scene: Scene }) {
  const { t } = useWords();
  const actions = models
    .filter((model) => model.scales.includes(scene.crude.scale))
    .map(({ id, family }) => ({
      label: t(`model.${id}`),
      group: t(`family.${family}`),
      run: () => addCandidate({ model: id }),
    }));
  return (
    <MenuButton icon="add" actions={actions}>
      {t('graduation.add')}
    </MenuButton>
  );
}

export function CandidatesTable({ scene }: { scene: Scene }) {
  const words = useWords();
  const { t } = words;
  const [set, setSet] = useState<ColumnSet>('tests');
  const reserve = useReserveColumns(set === 'tests');
  const { candidates: entries, notices } = scene.comparison;
  const nameOf = ({ candidate }: Entry) =>
    candidateName(
      words,
      entries.map((entry) => entry.candidate),
      candidate,
    );
  const isSelected = ({ candidate }: Entry) => candidate.id === scene.selected?.id;
  const model: Column<Entry> = {
    header: t('graduation.column.model'),
    text: true,
    value: nameOf,
    show: (entry) => (
      <button type="button" className="candidate" aria-pressed={isSelected(entry)}>
        <Swatch colour={seriesColour(entry.candidate.colour)} />
        <span>{nameOf(entry)}</span>
        {entry.chosen && <span className="badge">{t('graduation.chosen')}</span>}
      </button>
    ),
  };
  const sets = columnSets.map((value) => ({ value, label: t(`graduation.columns.${value}`) }));
  return (
    <TableCard
      title={t('graduation.candidates')}
      columns={[model, ...comparisonColumns(words, scene, set), ...reserve]}
      rows={entries}
      onSelect={({ candidate }) => selectCandidate(candidate.id)}
      isSelected={isSelected}
      actions={
        <>
          <Segmented bare label={t('graduation.columns')} options={sets} value={set} onChange={setSet} />
          <AddModel scene={scene} />
        </>
      }
    >
      {entries.length === 0 && <p className="muted">{t('graduation.none')}</p>}
      <Notices notices={notices} tone="note" />
    </TableCard>
  );
}
