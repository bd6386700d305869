import { useEffect } from 'react';
import { useWords } from '../state/language';

/** While the component is shown, cells or files pasted outside a field or a dialog are taken as files. */
export function usePastedFiles(onFiles: (files: File[]) => void): void {
  const name = useWords().t('import.pasted');
  useEffect(() => {
    function take({ clipboardData, target }: ClipboardEvent): void {
      if (!clipboardData || (target instanceof Element && target.closest('input, textarea, [role=dialog]')))
        return;
      // Excel also puts a picture of the cells on the clipboard, so text comes first.
      const text = clipboardData.getData('text/plain');
      if (/[\t;,]/.test(text) && text.trim().includes('\n')) onFiles([new File([text], name)]);
      else if (clipboardData.files.length > 0) onFiles([...clipboardData.files]);
    }
    addEventListener('paste', take);
    return () => removeEventListener('paste', take);
  }, [name, onFiles]);
}
