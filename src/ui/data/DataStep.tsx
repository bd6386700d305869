import { StepLayout, useTab } from '../frame/StepLayout';
import { FilesAndColumns } from '../import/FilesAndColumns';
import { useStudy } from '../state/study';
import { AuditTab } from './AuditTab';
import { DataPanel } from './DataPanel';
import { PortfolioTab } from './PortfolioTab';
import './data.css';

const tabs = ['portfolio', 'audit', 'files'] as const;

export default function DataStep() {
  const tab = useTab(tabs);
  const hasData = useStudy((study) => study.sources.files.length > 0);
  if (!hasData || tab === 'files')
    return (
      <StepLayout tabs={hasData ? tabs : []}>
        <FilesAndColumns />
      </StepLayout>
    );
  return (
    <StepLayout tabs={tabs} panel={<DataPanel />}>
      {tab === 'portfolio' ? <PortfolioTab /> : <AuditTab />}
    </StepLayout>
  );
}
