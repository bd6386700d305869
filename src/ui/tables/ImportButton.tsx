import { useState, type ComponentProps } from 'react';
import { FileButton } from '../controls/FileButton';
import { useWords } from '../state/language';
import { ImportDialog } from './ImportDialog';

type ImportButtonProps = Pick<ComponentProps<typeof ImportDialog>, 'wanted' | 'onRead'>;

/** Reads a life table or an improvement scale from a file, through a preview. */
export function ImportButton({ wanted, onRead }: ImportButtonProps) {
  const { t } = useWords();
  const [file, setFile] = useState<File | null>(null);
  return (
    <div>
      <FileButton look="link" onFiles={([chosen]) => setFile(chosen)}>
        {t(`table.import-${wanted}`)}
      </FileButton>
      {file && (
        <ImportDialog
          file={file}
          wanted={wanted}
          onClose={() => setFile(null)}
          onRead={(read, entry) => {
            setFile(null);
            onRead(read, entry);
          }}
        />
      )}
    </div>
  );
}
