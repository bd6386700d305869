import { useRef, useState } from 'react';
import { failedTests, type TestId } from '../../engine/validation/assessment';
import { Answered } from '../controls/Answered';
import { StepLayout } from '../frame/StepLayout';
import { useView } from '../state/view';
import { Measures } from './Measures';
import { tabs, type Scene } from './scene';
import { Scorecard } from './Scorecard';
import { TestChart } from './TestChart';
import { TestPanel } from './TestPanel';

export function TestsTab({ scene }: { scene: Scene }) {
  const [test, setTest] = useState<TestId>(failedTests(scene.selected.assessment)[0] ?? 'chi-square');
  const chart = useRef<HTMLDivElement>(null);
  function open(opened: TestId, candidate: string): void {
    setTest(opened);
    useView.setState({ candidate });
    chart.current?.scrollIntoView({ block: 'nearest' });
  }
  return (
    <StepLayout tabs={tabs} panel={<TestPanel scene={scene} test={test} />}>
      <Answered query={scene.query}>{() => <Scorecard scene={scene} test={test} onOpen={open} />}</Answered>
      <div ref={chart}>
        <TestChart scene={scene} test={test} />
      </div>
      <Measures scene={scene} />
    </StepLayout>
  );
}
