import { StepLayout, useTab } from '../frame/StepLayout';
import { useStudy } from '../state/study';
import { AuditTab } from './AuditTab';
import { DataPanel } from './DataPanel';
import { PortfolioTab } from './PortfolioTab';
import './data.css';

const tabs = ['portfolio', 'audit'] as const;

export default function DataStep() {
  const tab = useTab(tabs);
  const hasData = useStudy((study) => study.sources.files.length > 0);
  return (
    <StepLayout tabs={tabs} panel={hasData && <DataPanel />}>
      {tab === 'portfolio' && <PortfolioTab />}
      {tab === 'audit' && <AuditTab />}
    </StepLayout>
  );
}
