import { isMortalityByAge } from '../../engine/finishing/steps';
import { holdsOnlyATable } from '../../study/tables/section';
import { Answered } from '../controls/Answered';
import { Empty } from '../controls/Card';
import { NeedsData } from '../frame/NeedsData';
import { StepLayout, useTab } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';
import { addressOf } from '../state/view';
import { LoneTableScreen } from '../tables/LoneTableScreen';
import { ClosuresTab } from './ClosuresTab';
import { ComparisonTab } from './ComparisonTab';
import { FinishingPanel } from './FinishingPanel';
import { RiskTab } from './RiskTab';
import { useSlice } from './SlicePicker';
import { TableTab } from './TableTab';

function FinalTable() {
  const { t } = useWords();
  const mortality = useStudy((study) => isMortalityByAge(study.experience));
  const waiting = useStudy((study) => study.graduation.candidates.length === 0);
  const tabs = mortality ? ['rates', 'closures', 'comparison', 'risk'] : ['rates', 'comparison', 'risk'];
  const tab = useTab(tabs);
  const query = useQuery('finalTable', useSlice(), { enabled: !waiting });
  const toGraduation = <a href={addressOf('graduation')}>{t('finishing.to-graduation')}</a>;

  if (waiting)
    return (
      <StepLayout>
        <Empty title={t('finishing.empty')} text={t('finishing.empty.text')}>
          {toGraduation}
        </Empty>
      </StepLayout>
    );
  return (
    <StepLayout tabs={tabs} panel={<FinishingPanel view={query.value} tab={tab} />}>
      {tab === 'rates' && (
        <Answered query={query} remedy={query.failure?.code.startsWith('fit-') && toGraduation}>
          {(view) => <TableTab view={view} />}
        </Answered>
      )}
      {tab === 'closures' && <ClosuresTab />}
      {tab === 'comparison' && <ComparisonTab />}
      {tab === 'risk' && <RiskTab />}
    </StepLayout>
  );
}

export default function FinalTableScreen() {
  const lone = useStudy(holdsOnlyATable);
  if (lone) return <LoneTableScreen />;
  return (
    <NeedsData>
      <FinalTable />
    </NeedsData>
  );
}
