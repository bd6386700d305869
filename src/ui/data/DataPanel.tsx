import { exitDays } from '../../engine/experience/audit/records';
import { monthsWatched } from '../../engine/experience/last-months';
import { ageBases, oldestAge } from '../../engine/tables/table';
import { parseTypedNumber } from '../../i18n/numbers';
import { Button } from '../controls/Button';
import { Segmented, Select } from '../controls/choices';
import { DateField, NumberField, TypedField } from '../controls/fields';
import { Callout, Notices } from '../controls/Notices';
import { Fold, Section } from '../controls/panel';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { edit, useStudy } from '../state/study';
import { addressOf } from '../state/view';
import { TablePicker } from '../tables/TablePicker';
import { Counted, CountedStatuses } from './Counted';
import { Filters } from './Filters';
import { change, useSettings, type DataShape, type ExperienceFacts } from './settings';

function LateFactors() {
  const words = useWords();
  const { lateFactors } = useSettings();
  function parse(text: string): number[] | undefined {
    const parts = text.split(';').filter((part) => part.trim() !== '');
    const factors = parts.map((part) => parseTypedNumber(part, words.language) ?? NaN);
    return factors.length <= monthsWatched && factors.every((factor) => factor >= 1 && factor <= 100)
      ? factors
      : undefined;
  }
  return (
    <TypedField
      className="late-factors"
      label={words.t('data.late-factors')}
      text={lateFactors.map(words.plain).join(' ; ')}
      placeholder={words.t('data.late-factors-pattern')}
      expected={words.t('field.numbers', { min: 1, max: 100 })}
      parse={parse}
      onChange={(factors) => change({ lateFactors: factors })}
    />
  );
}

function Ages() {
  const { t } = useWords();
  const { ages, scale } = useSettings();
  const [first, last] = ages ?? [0, oldestAge];
  const set = (range: [number, number]) =>
    change({ ages: range[0] === 0 && range[1] === oldestAge ? null : range });
  return (
    <>
      <NumberField
        integer
        label={t(`data.youngest.${scale}`)}
        min={0}
        max={last}
        value={first}
        onChange={(age) => set([age, last])}
      />
      <NumberField
        integer
        label={t(`data.oldest.${scale}`)}
        min={first}
        max={oldestAge}
        value={last}
        onChange={(age) => set([first, age])}
      />
    </>
  );
}

function RareSettings({ shape }: { shape: DataShape }) {
  const { t } = useWords();
  const { scale, basis, selectYears, exitDay, enteredFrom, ages, lateFactors, events } = useSettings();
  const reference = useStudy((study) => study.graduation.reference);
  const byAge = (shape.scale ?? scale) === 'age';
  const dated = shape.layout === 'dates';
  const inUse = [
    basis !== 'exact',
    selectYears > 0,
    exitDay !== 'counted',
    enteredFrom,
    ages,
    lateFactors.length > 0,
    events,
  ].filter(Boolean);
  const title =
    t('common.more-settings') + (inUse.length > 0 ? ` · ${t('data.in-use', { count: inUse.length })}` : '');
  return (
    <Fold title={title}>
      {byAge && (
        <Select
          label={t('data.basis')}
          options={ageBases.map((value) => ({ value, label: t(`data.basis.${value}`) }))}
          value={basis}
          onChange={(value) => change({ basis: value })}
        />
      )}
      <NumberField
        integer
        label={t('data.select-years')}
        min={0}
        max={100}
        value={selectYears}
        onChange={(value) => change({ selectYears: value })}
      />
      <Ages />
      {(dated || enteredFrom) && (
        <DateField
          label={t('data.entered-from')}
          value={enteredFrom}
          onChange={(value) => change({ enteredFrom: value })}
        />
      )}
      {dated && (
        <Segmented
          label={t('data.exit-day')}
          options={exitDays.map((value) => ({ value, label: t(`data.exit-day.${value}`) }))}
          value={exitDay}
          onChange={(value) => change({ exitDay: value })}
        />
      )}
      {(dated || lateFactors.length > 0) && <LateFactors />}
      {shape.statuses.length > 0 && <CountedStatuses statuses={shape.statuses} />}
      {byAge && (
        <TablePicker
          label={t('data.reference')}
          nullLabel={t('data.default-reference')}
          value={reference}
          onChange={(value) => edit((study) => void (study.graduation.reference = value))}
        />
      )}
    </Fold>
  );
}

function Remarks({ facts: { warnings, assumptions, findings, shortfall } }: { facts: ExperienceFacts }) {
  const words = useWords();
  const { t } = words;
  const { lateFactors } = useSettings();
  const late = warnings.find(({ code }) => code === 'late-reporting');
  const found = findings.filter(({ count }) => count > 0).length;
  const others = warnings.filter((warning) => warning !== late && warning.code !== 'audit-finding');
  return (
    <>
      {late && shortfall && (
        <Callout>
          {words.notice(late)}
          <div className="row">
            <Button look="link" onClick={() => change({ to: shortfall.cutOff, lateFactors: [] })}>
              {t('data.cut-off', { date: shortfall.cutOff })}
            </Button>
            {shortfall.factors.length > 0 && lateFactors.length === 0 && (
              <Button look="link" onClick={() => change({ lateFactors: shortfall.factors })}>
                {t('data.apply-factors')}
              </Button>
            )}
          </div>
        </Callout>
      )}
      {found > 0 && (
        <Callout>
          {t('data.audit-found', { count: found })}{' '}
          <a href={addressOf('data', 'audit')}>{t('data.see-audit')}</a>
        </Callout>
      )}
      <Notices notices={others} />
      {assumptions.length > 0 && (
        <Section title={t('data.assumptions')}>
          <Notices notices={assumptions} tone="note" />
        </Section>
      )}
    </>
  );
}

function SummaryPanel({ facts }: { facts: ExperienceFacts }) {
  const { t, date } = useWords();
  const { period } = facts;
  return (
    <>
      {period && (
        <Section title={t('data.period')}>
          {date(period.from)} – {date(period.to)}
        </Section>
      )}
      <Callout tone="note">
        {t('data.summary-only')} <a href={addressOf('data', 'files')}>{t('step.data.files')}</a>
      </Callout>
      <Notices notices={facts.assumptions} tone="note" />
    </>
  );
}

export function DataPanel() {
  const { t } = useWords();
  const { from, to } = useSettings();
  const { value: shape, failure } = useQuery('dataShape');
  const facts = useQuery('experience').value;
  if (!shape) return facts && failure && <SummaryPanel facts={facts} />;
  return (
    <>
      <Counted shape={shape} />
      {(shape.hasYears || from || to) && (
        <Section title={t('data.period')}>
          <div className="columns period">
            <DateField
              label={t('data.from')}
              value={from}
              assumed={facts?.period?.from}
              onChange={(value) => change({ from: value })}
            />
            <DateField
              label={t('data.to')}
              value={to}
              assumed={facts?.period?.to}
              onChange={(value) => change({ to: value })}
            />
          </div>
        </Section>
      )}
      <Filters columns={shape.columns} />
      <RareSettings shape={shape} />
      {facts && <Remarks facts={{ ...facts, assumptions: [...facts.assumptions, ...shape.assumptions] }} />}
    </>
  );
}
