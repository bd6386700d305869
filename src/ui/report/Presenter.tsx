import { onDemand } from '../controls/on-demand';
import { Guard } from '../frame/Guard';
import { useReportView } from './state';

const Presentation = onDemand(() => import('./Presentation'));

export function Presenter() {
  const presenting = useReportView((view) => view.presenting);
  return (
    presenting && (
      <Guard>
        <Presentation />
      </Guard>
    )
  );
}
