import { useEffect } from 'react';
import { Button } from '../controls/Button';
import { useWords } from '../state/language';
import { travel, useCanTravel } from '../state/study';

function onKey(event: KeyboardEvent): void {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  // A text field keeps its own undo.
  if (
    event.target instanceof Element &&
    event.target.matches('textarea, input[type=text], input:not([type])')
  )
    return;
  event.preventDefault();
  travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
}

function TravelButton({ direction }: { direction: 'undo' | 'redo' }) {
  const { t } = useWords();
  return (
    <Button
      icon={direction}
      aria-label={t(`frame.${direction}`)}
      disabled={!useCanTravel(direction)}
      onClick={() => travel(direction)}
    />
  );
}

export function UndoButtons() {
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  return (
    <>
      <TravelButton direction="undo" />
      <TravelButton direction="redo" />
    </>
  );
}
