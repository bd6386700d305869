import { useState } from 'react';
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
  function open(opened: TestId, candidate: string): void {
    setTest(opened);
    useView.setState({ candidate });
  }
  return (
    <StepLayout tabs={tabs} panel={<TestPanel scene={scene} test={test} />}>
      <Answered query={scene.query}>{() => <Scorecard scene={scene} test={test} onOpen={open} />}</Answered>
      <TestChart scene={scene} test={test} />
      <Measures scene={scene} />
    </StepLayout>
  );
}
