import { projectionModels } from '../../engine/projection/models/registry';
import type { Setting } from '../../engine/settings';
import { modelName } from '../../figures/projection/names';
import { Select } from '../controls/choices';
import { SettingsForm } from '../controls/SettingsForm';
import { SliderField } from '../controls/sliders';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { edit } from '../state/study';
import { addressOf } from '../state/view';
import { editProjection, useProjection } from './section';

export function LinkToProjectionData() {
  return <a href={addressOf('projection', 'data')}>{useWords().t('projection.go-to-data')}</a>;
}

/** The model that was chosen before stays in the comparison. */
export function chooseModel(chosen: string): void {
  edit(({ projection }) => {
    projection.models = [...new Set([...projection.models, projection.chosen, chosen])];
    projection.chosen = chosen;
  });
}

export function ModelSelect() {
  const words = useWords();
  const options = projectionModels.map(({ id }) => ({ value: id, label: modelName(words, id) }));
  return (
    <Select
      label={words.t('projection.model')}
      options={options}
      value={useProjection().chosen}
      onChange={chooseModel}
    />
  );
}

export function ProjectionSettings({ declared }: { declared: readonly Setting[] }) {
  const { chosen, settings } = useProjection();
  return (
    <SettingsForm
      owner={`projection-model.${chosen}`}
      declared={declared}
      values={settings}
      onChange={(key, value) =>
        edit((study) => (study.projection.settings[key] = value), `projection.${key}`)
      }
    />
  );
}

export function AgeField() {
  const { t } = useWords();
  const { age } = useProjection();
  const ages = useQuery('projectionExtent').value?.ages;
  if (!ages) return null;
  const [min, max] = ages;
  const value = Math.min(Math.max(age, min), max);
  return (
    <SliderField
      integer
      label={t('projection.age')}
      min={min}
      max={max}
      value={value}
      onChange={(age) => editProjection({ age })}
    />
  );
}
