import type { Notice } from '../../engine/notice';
import { FileButton } from '../controls/FileButton';
import { Callout } from '../controls/Notices';
import { useWords } from '../state/language';
import { supplyFiles } from './actions';

/** A reviewer's copy holds no records by design, so needing them is no failure. */
export function MissingFile({ notice }: { notice: Notice }) {
  const { t } = useWords();
  return (
    <Callout tone="note">
      {t('saved.needs-file', notice.parameters)}{' '}
      <FileButton look="link" multiple onFiles={supplyFiles}>
        {t('saved.supply')}
      </FileButton>
    </Callout>
  );
}
