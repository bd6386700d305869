import { namesOf } from '../../figures/names';
import { Answered } from '../controls/Answered';
import { LinkToData, NeedsData } from '../frame/NeedsData';
import { StepLayout, useTab } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useQuery, type Query } from '../state/query';
import { useStudy } from '../state/study';
import { CandidatePanel } from './CandidatePanel';
import { useSelectedCandidate } from './candidates';
import { CandidatesTable } from './CandidatesTable';
import { Explorers } from './explorers/Explorers';
import { RatesCard } from './RatesCard';
import { ResidualCards } from './ResidualCards';
import type { Scene } from './scene';
import { TryAll } from './try-all/TryAll';

const tabs = ['candidates', 'explore', 'all'] as const;

function useScene(): Query<Scene> {
  const words = useWords();
  const query = useQuery('comparison');
  const crude = useQuery('crudeRates').value;
  const selected = useSelectedCandidate();
  const studyRange = useStudy((study) => study.graduation.range);
  const comparison = query.value;
  if (!comparison || !crude) return { ...query, value: undefined, pending: !query.failure };
  const positions = crude.rows.map((row) => row.position);
  const range = selected?.range ?? studyRange ?? crude.suggestedRange;
  const value: Scene = {
    crude,
    comparison,
    names: namesOf(words, crude),
    selected,
    entry: comparison.candidates.find(({ candidate }) => candidate.id === selected?.id),
    range,
    limits: [Math.min(...positions, range[0]), Math.max(...positions, range[1])],
  };
  return { ...query, value };
}

function Graduation({ exploring }: { exploring: boolean }) {
  const query = useScene();
  return (
    <StepLayout tabs={tabs} panel={query.value && <CandidatePanel scene={query.value} />}>
      <Answered query={query} remedy={<LinkToData />}>
        {(scene) =>
          exploring ? (
            <Explorers scene={scene} />
          ) : (
            <>
              <RatesCard scene={scene} />
              <CandidatesTable scene={scene} />
              <ResidualCards scene={scene} />
            </>
          )
        }
      </Answered>
    </StepLayout>
  );
}

export default function GraduationStep() {
  const tab = useTab(tabs);
  return (
    <NeedsData>
      {tab === 'all' ? <TryAll tabs={tabs} /> : <Graduation exploring={tab === 'explore'} />}
    </NeedsData>
  );
}
