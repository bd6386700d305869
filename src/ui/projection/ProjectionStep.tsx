import { StepLayout, useTab } from '../frame/StepLayout';
import { BackTestPanel, BackTestTab } from './BackTestTab';
import { ChooseData } from './ChooseData';
import { DataPanel, DataTab } from './DataTab';
import { ForecastPanel, ForecastTab } from './ForecastTab';
import { ModelsPanel } from './ModelsPanel';
import { ModelsTab } from './ModelsTab';
import { useProjection } from './section';
import { TablesPanel } from './TablesPanel';
import { TablesTab } from './TablesTab';
import './projection.css';

const screens = {
  data: [DataTab, DataPanel],
  models: [ModelsTab, ModelsPanel],
  forecast: [ForecastTab, ForecastPanel],
  'back-test': [BackTestTab, BackTestPanel],
  tables: [TablesTab, TablesPanel],
};

const tabs = Object.keys(screens) as (keyof typeof screens)[];

export default function ProjectionStep() {
  const [Centre, Panel] = screens[useTab(tabs)];
  if (useProjection().data === null)
    return (
      <StepLayout>
        <ChooseData />
      </StepLayout>
    );
  return (
    <StepLayout tabs={tabs} panel={<Panel />}>
      <Centre />
    </StepLayout>
  );
}
