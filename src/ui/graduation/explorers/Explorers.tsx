import { explorerOf } from '../../../engine/graduation/explore';
import { models } from '../../../engine/graduation/registry';
import { candidateName } from '../../../figures/names';
import { Empty } from '../../controls/Card';
import { Select } from '../../controls/choices';
import { Callout } from '../../controls/Notices';
import { useWords } from '../../state/language';
import { useStudy } from '../../state/study';
import { selectCandidate } from '../candidates';
import { RatesCard } from '../RatesCard';
import type { Scene } from '../scene';
import './explorers.css';
import { RangeCard } from './RangeCard';
import { RelationCard } from './RelationCard';
import { SweepCards } from './SweepCards';

/** The explorers that the selected candidate's model declares, then that of the fitting range, which all have. */
export function Explorers({ scene }: { scene: Scene }) {
  const words = useWords();
  const candidates = useStudy((study) => study.graduation.candidates);
  const candidate = scene.selected;
  const model = models.find(({ id }) => id === candidate?.model);
  if (!candidate || !model)
    return <Empty title={words.t('explore.empty')} text={words.t('graduation.none')} />;

  const sweep = explorerOf(model, 'sweep');
  const options = candidates.map((other) => ({
    value: other.id,
    label: candidateName(words, candidates, other),
  }));
  const shared = { candidate, scene };
  return (
    <>
      <div className="explorer-bar">
        <Select
          bare
          label={words.t('explore.candidate')}
          options={options}
          value={candidate.id}
          onChange={selectCandidate}
        />
        <span className="muted">{words.t('explore.hint')}</span>
      </div>
      {candidate.by ? (
        <Callout tone="note">{words.t('explore.surface')}</Callout>
      ) : (
        <div key={candidate.id} className="stack explorers">
          {sweep && <SweepCards {...shared} model={model} explorer={sweep} />}
          {explorerOf(model, 'relation') && <RelationCard {...shared} />}
          <RangeCard {...shared} />
        </div>
      )}
      <RatesCard scene={scene} />
    </>
  );
}
