import { useEffect, useState, type ReactNode } from 'react';

const patienceMilliseconds = 400;

/** Its `.answer` fades once the wait is long. A delayed CSS transition would repaint it at every move of a slider. */
export function Busy({ pending, children }: { pending: boolean; children: ReactNode }) {
  const [stale, setStale] = useState(false);
  useEffect(() => {
    if (!pending) return;
    const timer = setTimeout(() => setStale(true), patienceMilliseconds);
    return () => {
      clearTimeout(timer);
      setStale(false);
    };
  }, [pending]);
  return (
    <div className={stale ? 'answered stale' : 'answered'} aria-busy={pending}>
      {children}
    </div>
  );
}
