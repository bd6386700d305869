import { useState } from 'react';
import { Answered } from '../controls/Answered';
import { Empty } from '../controls/Card';
import { Select } from '../controls/choices';
import { LinkToData, NeedsData } from '../frame/NeedsData';
import { StepLayout, useTab } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';
import { addressOf, useView } from '../state/view';
import { RatiosTab } from './RatiosTab';
import { ResidualsTab } from './ResidualsTab';
import { sceneOf, tabs, type Scene } from './scene';
import { SegmentsTab } from './SegmentsTab';
import { TestsTab } from './TestsTab';
import './validation.css';

const optionsOf = (shown: Scene['fitted']) => shown.map(({ id, name }) => ({ value: id, label: name }));

function Tabs({ scene, onBeside }: { scene: Scene; onBeside(id: string | null): void }) {
  const { t } = useWords();
  const tab = useTab(tabs);
  const { fitted, selected, beside } = scene;
  const candidate = (
    <Select
      label={t('validation.candidate')}
      options={optionsOf(fitted)}
      value={selected.id}
      onChange={(id) => useView.setState({ candidate: id })}
    />
  );
  const others = optionsOf(fitted.filter((entry) => entry !== selected));
  const pair = (
    <>
      {candidate}
      {others.length > 0 && (
        <Select
          label={t('validation.beside')}
          options={[...others, { value: null, label: t('common.none') }]}
          value={beside?.id ?? null}
          onChange={onBeside}
        />
      )}
    </>
  );
  if (tab === 'ratios') return <RatiosTab scene={scene} picker={pair} />;
  if (tab === 'residuals') return <ResidualsTab scene={scene} picker={pair} />;
  return tab === 'segments' ? <SegmentsTab scene={scene} picker={candidate} /> : <TestsTab scene={scene} />;
}

function Validation() {
  const words = useWords();
  const [comparison, crude] = [useQuery('comparison'), useQuery('crudeRates')];
  const selected = useView((view) => view.candidate);
  const split = useStudy((study) => study.experience.split);
  const [beside, setBeside] = useState<string | null>();
  const scene =
    comparison.value &&
    crude.value &&
    sceneOf(words, comparison.value, crude.value, { selected, beside, split });
  if (scene) return <Tabs scene={{ ...scene, query: comparison }} onBeside={setBeside} />;
  return (
    <StepLayout>
      <Answered query={comparison} remedy={<LinkToData />}>
        {() =>
          scene === null && (
            <Empty title={words.t('validation.empty')} text={words.t('validation.empty.text')}>
              <a href={addressOf('graduation')}>{words.t('validation.to-graduation')}</a>
            </Empty>
          )
        }
      </Answered>
    </StepLayout>
  );
}

export default function ValidationStep() {
  return (
    <NeedsData>
      <Validation />
    </NeedsData>
  );
}
