import { lazy, Suspense } from 'react';
import { Guard } from '../frame/Guard';
import { useReportView } from './state';

const Presentation = lazy(() => import('./Presentation'));

export function Presenter() {
  const presenting = useReportView((view) => view.presenting);
  return (
    presenting && (
      <Guard>
        <Suspense>
          <Presentation />
        </Suspense>
      </Guard>
    )
  );
}
