import { useWords } from '../state/language';
import { Button } from './Button';

interface ProgressProps {
  label?: string;
  progress?: number;
  onCancel?(): void;
}

/** Appears after a moment, so that quick work does not flicker. */
export function Progress({ label, progress, onCancel }: ProgressProps) {
  const { t } = useWords();
  const text = label ?? t('common.working');
  return (
    <div className="progress" role="status">
      {text}
      <progress aria-label={text} value={progress} />
      {onCancel && <Button onClick={onCancel}>{t('common.cancel')}</Button>}
    </div>
  );
}
