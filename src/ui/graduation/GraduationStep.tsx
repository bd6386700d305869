import { useDeferredValue, useMemo } from 'react';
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
  const value = useMemo((): Scene | undefined => {
    if (!comparison || !crude) return undefined;
    const positions = crude.rows.map((row) => row.position);
    const range = selected?.range ?? studyRange ?? crude.suggestedRange;
    return {
      crude,
      comparison,
      names: namesOf(words, crude),
      selected,
      entry: comparison.candidates.find(({ candidate }) => candidate.id === selected?.id),
      range,
      limits: [Math.min(...positions, range[0]), Math.max(...positions, range[1])],
    };
  }, [comparison, crude, selected, studyRange, words]);
  return value ? { ...query, value } : { ...query, value, pending: !query.failure };
}

/** The curves are drawn first, and what judges them follows. */
function Candidates({ scene }: { scene: Scene }) {
  const later = useDeferredValue(scene);
  const judgement = useMemo(
    () => (
      <>
        <CandidatesTable scene={later} />
        <ResidualCards scene={later} />
      </>
    ),
    [later],
  );
  return (
    <>
      <RatesCard scene={scene} />
      {judgement}
    </>
  );
}

function Graduation({ exploring }: { exploring: boolean }) {
  const query = useScene();
  return (
    <StepLayout tabs={tabs} panel={query.value && <CandidatePanel scene={query.value} />}>
      <Answered query={query} remedy={<LinkToData />}>
        {(scene) => (exploring ? <Explorers scene={scene} /> : <Candidates scene={scene} />)}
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
