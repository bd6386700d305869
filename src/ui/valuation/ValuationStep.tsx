import { productOf } from '../../engine/valuation/products/registry';
import { StepLayout, useTab } from '../frame/StepLayout';
import { useStudy } from '../state/study';
import { AccountsTab } from './AccountsTab';
import { CapitalPanel, CapitalTab } from './CapitalTab';
import { CarePanel } from './CarePanel';
import { CareTab } from './CareTab';
import { PoliciesPanel } from './PoliciesPanel';
import { PoliciesTab } from './PoliciesTab';
import { ReservesPanel } from './ReservesPanel';
import { ReservesTab } from './ReservesTab';
import { SensitivitiesPanel, SensitivitiesTab } from './SensitivitiesTab';
import { SimulationPanel, SimulationTab } from './SimulationTab';
import { Start } from './Start';
import './valuation.css';

const screens = {
  reserves: [ReservesTab, ReservesPanel],
  accounts: [AccountsTab, ReservesPanel],
  care: [CareTab, CarePanel],
  capital: [CapitalTab, CapitalPanel],
  simulation: [SimulationTab, SimulationPanel],
  sensitivities: [SensitivitiesTab, SensitivitiesPanel],
  policies: [PoliciesTab, PoliciesPanel],
};
const allTabs = Object.keys(screens) as (keyof typeof screens)[];

export default function ValuationStep() {
  const started = useStudy((study) => study.valuation.policies !== null);
  const { id, hasDependency } = productOf(useStudy((study) => study.valuation.product));
  const tabs = allTabs.filter(
    (tab) => (tab !== 'care' || hasDependency) && (tab !== 'accounts' || id === 'savings'),
  );
  const [Tab, Panel] = screens[useTab(tabs)];
  return started ? (
    <StepLayout tabs={tabs} panel={<Panel />}>
      <Tab />
    </StepLayout>
  ) : (
    <StepLayout>
      <Start />
    </StepLayout>
  );
}
