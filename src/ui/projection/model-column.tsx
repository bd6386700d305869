import { modelColour, modelName } from '../../figures/projection/names';
import { Button } from '../controls/Button';
import type { Column } from '../controls/DataTable';
import { Swatch } from '../controls/panel';
import { useWords } from '../state/language';
import { useProjection } from './section';
import { chooseModel } from './shared';

/** Each model's name, which chooses it. */
export function useModelColumn<Row extends { model: string }>(): Column<Row> {
  const words = useWords();
  const { chosen } = useProjection();
  return {
    header: words.t('projection.model'),
    text: true,
    value: ({ model }) => modelName(words, model),
    show: ({ model }) => (
      <span className="row">
        <Swatch colour={modelColour(model)} />
        <Button look="link" aria-pressed={model === chosen} onClick={() => chooseModel(model)}>
          {modelName(words, model)}
        </Button>
        {model === chosen && <span className="badge">{words.t('projection.models.chosen')}</span>}
      </span>
    ),
  };
}
