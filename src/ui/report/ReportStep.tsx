import { Fragment } from 'react';
import { onDemand } from '../controls/on-demand';
import type { Words } from '../../i18n/words';
import { decisionName } from '../../report/chapters/sentences';
import { decisionsOf, giveReason, type Decision } from '../../study/report/decisions';
import { noteIds } from '../../study/report/section';
import { Button } from '../controls/Button';
import { Segmented, Checkbox } from '../controls/choices';
import { TextField } from '../controls/fields';
import { Fold, PanelTitle, Section, Verdict } from '../controls/panel';
import { StepLayout } from '../frame/StepLayout';
import { perform, type Watch } from '../state/activity';
import { useWords } from '../state/language';
import { edit, useStudy } from '../state/study';
import { goTo, useView } from '../state/view';
import { startPresenting, useReportView, useReportWords } from './state';
import './report.css';

const Preview = onDemand(() => import('./Preview'));

const languageOptions = [
  { value: 'fr', label: 'Français' },
  { value: 'en', label: 'English' },
] as const;

const steps = {
  chosen: 'graduation',
  rejected: 'graduation',
  closure: 'table',
  margin: 'table',
  projection: 'projection',
};

const tabs: Partial<Record<Decision['kind'], string>> = { closure: 'closures', projection: 'models' };

function Reason({ decision, name }: { decision: Decision; name: string }) {
  const { t } = useWords();
  const given = decision.reason.trim() !== '';
  function visit() {
    if ('candidate' in decision) useView.setState({ candidate: decision.candidate.id });
    goTo(steps[decision.kind], tabs[decision.kind]);
  }
  return (
    <details className="fold decision">
      <summary>
        <Verdict tone={given ? 'good' : 'neutral'}>
          {name} <span className="unseen">{t(given ? 'report.reason.given' : 'report.reason.missing')}</span>
        </Verdict>
      </summary>
      <div className="stack">
        <TextField
          bare
          lines={3}
          label={name}
          placeholder={t('common.reason-hint')}
          value={decision.reason}
          onChange={(text) => edit((study) => giveReason(study, decision, text), name)}
        />
        <Button look="link" onClick={visit}>
          {t('report.go-to', { step: `step.${steps[decision.kind]}` })}
        </Button>
      </div>
    </details>
  );
}

function Decisions() {
  const words = useWords();
  const study = useStudy((whole) => whole);
  const reasons = decisionsOf(study).map((decision, index) => {
    const name = decisionName(words, study, decision);
    return <Reason key={index} decision={decision} name={name[0].toUpperCase() + name.slice(1)} />;
  });
  return (
    reasons.length > 0 && (
      <Section title={words.t('report.decisions')}>
        <div>{reasons}</div>
      </Section>
    )
  );
}

function Notes() {
  const { t } = useWords();
  const notes = useStudy((study) => study.report.notes);
  const field = (id: (typeof noteIds)[number]) => (
    <TextField
      key={id}
      lines={id === 'author' ? 1 : 3}
      label={t(`dossier.note.${id}`)}
      placeholder={t(`dossier.note.${id}.hint`)}
      value={notes[id] ?? ''}
      onChange={(text) => edit((study) => (study.report.notes[id] = text), `note ${id}`)}
    />
  );
  return (
    <Section title={t('report.notes')}>
      {noteIds.slice(0, 3).map(field)}
      <Fold title={t('report.more-notes')}>{noteIds.slice(3).map(field)}</Fold>
    </Section>
  );
}

const exports = () => import('./exports');

function Actions() {
  const { t } = useWords();
  const words = useReportWords();
  const button = (label: string, run: (words: Words, watch: Watch) => Promise<void>) => (
    <Button onClick={() => void perform(t('export.working'), (watch) => run(words, watch))}>{label}</Button>
  );
  return (
    <div className="report-actions">
      {(['html', 'print', 'word'] as const).map((form) => (
        <Fragment key={form}>
          {button(t(`report.${form}`), async (...given) => (await exports()).exportDossier(form, ...given))}
        </Fragment>
      ))}
      {button(t('report.excel'), async (...given) => (await exports()).exportStudyWorkbook(...given))}
      <Button look="primary" onClick={startPresenting}>
        {t('report.present')}
      </Button>
    </div>
  );
}

function Panel() {
  const { t } = useWords();
  const { language } = useReportWords();
  const estimationRisk = useStudy((study) => study.report.estimationRisk);
  const fitted = useStudy((study) => study.graduation.candidates.length > 0);
  return (
    <>
      <PanelTitle>{t('dossier.kind')}</PanelTitle>
      <Segmented
        bare
        label={t('report.language')}
        options={languageOptions}
        value={language}
        onChange={(chosen) => useReportView.setState({ language: chosen })}
      />
      <Actions />
      <Decisions />
      <Notes />
      {fitted && (
        <Checkbox
          label={t('report.estimation-risk')}
          value={estimationRisk}
          onChange={(wanted) => edit((study) => (study.report.estimationRisk = wanted))}
        />
      )}
    </>
  );
}

export default function ReportStep() {
  return (
    <StepLayout panel={<Panel />}>
      <Preview />
    </StepLayout>
  );
}
