import { lazy, Suspense, useEffect, useState } from 'react';
import { listKept, type Kept } from './library';

const KeptStudies = lazy(() => import('./KeptStudies'));

export function RecentStudies() {
  const [studies, setStudies] = useState<Kept[]>([]);
  const [reads, setReads] = useState(0);
  useEffect(() => {
    // Storage that is switched off is reported when there is something to save.
    const read = () => void listKept().then(setStudies, () => {});
    read();
    addEventListener('focus', read);
    return () => removeEventListener('focus', read);
  }, [reads]);
  return (
    <Suspense>
      {studies.length > 0 && <KeptStudies studies={studies} onChange={() => setReads(reads + 1)} />}
    </Suspense>
  );
}
