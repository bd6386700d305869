import { useEffect, useState } from 'react';
import { onDemand } from '../controls/on-demand';
import { listKept, type Kept } from './library';

const KeptStudies = onDemand(() => import('./KeptStudies'));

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
  return studies.length > 0 && <KeptStudies studies={studies} onChange={() => setReads(reads + 1)} />;
}
