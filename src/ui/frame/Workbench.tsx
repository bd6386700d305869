import { useEffect } from 'react';
import { I18nProvider } from 'react-aria-components';
import { locales } from '../../i18n/numbers';
import { loadPlotly } from '../charts/drawing';
import { Presenter } from '../report/Presenter';
import { useWords } from '../state/language';
import { addressOf, useView } from '../state/view';
import { steps } from '../steps';
import { Guard } from './Guard';
import { StepList } from './StepList';
import { TopBar } from './TopBar';

void loadPlotly();
steps[0].Screen.preload();

export default function Workbench() {
  const { language } = useWords();
  const id = useView((view) => view.step);
  const step = steps.find((listed) => listed.id === id);
  useEffect(() => {
    if (!step && steps.length > 0) location.replace(addressOf(steps[0].id));
  }, [step]);
  return (
    <I18nProvider locale={locales[language]}>
      <div className="workbench">
        <TopBar />
        <StepList />
        <Guard key={id}>{step && <step.Screen />}</Guard>
        <Presenter />
      </div>
    </I18nProvider>
  );
}
