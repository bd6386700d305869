import {
  coverageSentences,
  differencePlace,
  differenceValue,
  verdictSentence,
} from '../../figures/verification';
import type { Verification } from '../../study/saved/verify';
import { Answered } from '../controls/Answered';
import { Dialog } from '../controls/Dialog';
import { FileButton } from '../controls/FileButton';
import { Callout } from '../controls/Notices';
import { Verdict } from '../controls/panel';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { supplyFiles } from './actions';
import { useSourceFiles } from './source-files';

function Findings({ verification }: { verification: Verification }) {
  const words = useWords();
  const { t } = words;
  const { reproduced, differences, edited } = verification;
  return (
    <>
      <h3 className="panel-title" role="status">
        <Verdict tone={reproduced ? 'good' : 'bad'}>{verdictSentence(words, verification)}</Verdict>
      </h3>
      {edited && <Callout>{t('verify.edited')}</Callout>}
      {!reproduced && (
        <TableCard
          title={t('verify.differences')}
          rows={differences}
          maxHeight={260}
          columns={[
            { header: t('verify.place'), text: true, value: (row) => differencePlace(words, row) },
            { header: t('verify.stored'), value: (row) => differenceValue(words, row.stored) },
            { header: t('verify.recomputed'), value: (row) => differenceValue(words, row.recomputed) },
          ]}
        />
      )}
      {coverageSentences(words, verification).map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
    </>
  );
}

function SourceFiles() {
  const { t } = useWords();
  const files = useSourceFiles();
  if (files.length === 0) return null;
  const present = (file: (typeof files)[number]) => t(file.present ? 'common.yes' : 'common.no');
  return (
    <TableCard
      title={t('verify.files')}
      rows={files}
      columns={[
        { header: t('verify.file'), text: true, value: (file) => file.name },
        {
          header: 'SHA-256',
          text: true,
          value: (file) => file.hash,
          show: (file) => <code className="small">{file.hash}</code>,
        },
        { header: t('verify.present'), value: present },
      ]}
      actions={
        files.some((file) => !file.present) && (
          <FileButton multiple onFiles={supplyFiles}>
            {t('saved.supply')}
          </FileButton>
        )
      }
    />
  );
}

export default function VerifyDialog({ onClose }: { onClose(): void }) {
  const { t } = useWords();
  return (
    <Dialog wide title={t('verify.title')} onClose={onClose}>
      <Answered query={useQuery('verification')}>
        {(verification) => <Findings verification={verification} />}
      </Answered>
      <SourceFiles />
    </Dialog>
  );
}
