import { useState } from 'react';
import { today } from '../../i18n/numbers';
import { Answered } from '../controls/Answered';
import { Button } from '../controls/Button';
import { Empty } from '../controls/Card';
import { DropZone } from '../controls/DropZone';
import { DateField } from '../controls/fields';
import { FileButton } from '../controls/FileButton';
import { NeedsData } from '../frame/NeedsData';
import { StepLayout } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';
import { freeze, loadExtract } from './actions';
import { MonitoringCards } from './MonitoringCards';
import { MonitoringPanel } from './MonitoringPanel';

function Freeze() {
  const { t } = useWords();
  const [date, setDate] = useState<string | null>(today);
  return (
    <Empty title={t('monitoring.freeze.title')} text={t('monitoring.freeze.text')}>
      <DateField bare label={t('monitoring.freeze.date')} value={date} onChange={setDate} />
      <Button look="primary" disabled={date === null} onClick={() => date && freeze(date)}>
        {t('monitoring.freeze')}
      </Button>
    </Empty>
  );
}

function ExtractDrop() {
  const { t } = useWords();
  return (
    <DropZone onFiles={loadExtract}>
      <strong>{t('monitoring.drop')}</strong>
      <span className="muted">{t('monitoring.drop.text')}</span>
      <FileButton look="primary" multiple onFiles={loadExtract}>
        {t('start.choose')}
      </FileButton>
    </DropZone>
  );
}

export default function MonitoringStep() {
  const frozen = useStudy((study) => study.monitoring.frozen);
  const query = useQuery('monitoring');
  if (!frozen)
    return (
      <NeedsData>
        <StepLayout>
          <Freeze />
        </StepLayout>
      </NeedsData>
    );
  return (
    <StepLayout panel={<MonitoringPanel frozen={frozen} results={query.value} />}>
      <Answered query={query}>
        {(results) => (results ? <MonitoringCards results={results} /> : <ExtractDrop />)}
      </Answered>
    </StepLayout>
  );
}
