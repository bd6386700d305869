import { lazy, Suspense, useState } from 'react';
import { useWords } from '../state/language';
import { Button } from './Button';

const Typeset = lazy(() => import('./Typeset'));

export function Formula({ latex }: { latex: string }) {
  return (
    <Suspense>
      <Typeset latex={latex} />
    </Suspense>
  );
}

/** A method in one sentence, `<owner>.summary`, with its formula and `<owner>.reference` on demand. */
export function Explanation(props: { owner: string; formula: string; open?: boolean }) {
  const { owner, formula } = props;
  const { t, has } = useWords();
  const [open, setOpen] = useState(props.open ?? false);
  return (
    <div className="explanation">
      <p className="muted">
        {t(`${owner}.summary`)}{' '}
        <Button look="link" aria-expanded={open} onClick={() => setOpen(!open)}>
          {t('common.formula')}
        </Button>
      </p>
      {open && <Formula latex={formula} />}
      {open && has(`${owner}.reference`) && <p className="muted small">{t(`${owner}.reference`)}</p>}
    </div>
  );
}
