import type { ModelFit } from '../../engine/projection/model';
import { projectionModels } from '../../engine/projection/models/registry';
import { TextField } from '../controls/fields';
import { Explanation } from '../controls/Formula';
import { Notices } from '../controls/Notices';
import { Facts, Section } from '../controls/panel';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { editProjection, useProjection } from './section';
import { ModelSelect, ProjectionSettings } from './shared';

function Result({ fit: { statistics, starts, warnings } }: { fit: ModelFit }) {
  const words = useWords();
  const { t } = words;
  const agreeing = starts.filter(
    ({ converged, deviance }) => converged && deviance < statistics.deviance + 0.01,
  );
  return (
    <Section title={t('common.result')}>
      <Facts
        facts={[
          [t('projection.cells'), words.number(statistics.cells, 0)],
          [t('projection.log-likelihood'), words.number(statistics.logLikelihood, 1)],
          [t('projection.dispersion'), words.number(statistics.dispersion, 2)],
          starts.length > 0 && [
            t('projection.starts'),
            t('projection.share-of', { some: agreeing.length, all: starts.length }),
          ],
        ]}
      />
      <Notices notices={warnings} />
    </Section>
  );
}

export function ModelsPanel() {
  const { t } = useWords();
  const { chosen, reason } = useProjection();
  const model = projectionModels.find(({ id }) => id === chosen);
  const outcome = useQuery('projectionFits').value?.find((row) => row.model === chosen)?.outcome;
  return (
    <>
      <ModelSelect />
      {model && <Explanation owner={`projection-model.${chosen}`} formula={model.formula} />}
      {model && <ProjectionSettings declared={model.settings} />}
      {outcome &&
        (outcome.ok ? (
          <Result fit={outcome.value} />
        ) : (
          <Notices tone="failure" notices={[outcome.failure]} />
        ))}
      <TextField
        label={t('projection.reason')}
        placeholder={t('common.reason-hint')}
        lines={3}
        value={reason}
        onChange={(reason) => editProjection({ reason })}
      />
    </>
  );
}
