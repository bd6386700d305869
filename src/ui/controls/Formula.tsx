import { useState } from 'react';
import { onDemand } from './on-demand';
import { useWords } from '../state/language';
import { Button } from './Button';

export const Formula = onDemand(() => import('./Typeset'));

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
