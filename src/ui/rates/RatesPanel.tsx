import { bandMethods } from '../../engine/experience/crude-rates';
import { estimatorFormulas, estimators, intervals, needsRecords } from '../../engine/experience/estimators';
import { sufficiencyCriteria } from '../../engine/experience/sufficiency';
import { namesOf } from '../../figures/names';
import type { Study } from '../../study/document';
import type { QueryResult } from '../../workers/study-client';
import { Segmented, Select } from '../controls/choices';
import { NumberField } from '../controls/fields';
import { Explanation } from '../controls/Formula';
import { Notices } from '../controls/Notices';
import { Facts, PanelTitle, Section } from '../controls/panel';
import { useWords } from '../state/language';
import { edit, useStudy } from '../state/study';

type CrudeSettings = Study['experience']['crude'];

const usualLevels = [0.9, 0.95, 0.99];

function Result({ crude }: { crude: QueryResult<'crudeRates'> }) {
  const words = useWords();
  const { positions } = namesOf(words, crude);
  const exposed = crude.rows.filter((row) => row.q !== null);
  const sufficient = exposed.filter((row) => row.sufficient);
  return (
    <Section title={words.t('common.result')}>
      <Facts
        facts={[
          [
            words.t('rates.sufficient-count', { positions }),
            words.t('common.of', { part: sufficient.length, whole: exposed.length }),
          ],
          [words.t('rates.sufficient-run'), crude.sufficientRun?.join('–') ?? '–'],
          [words.t('rates.suggested-range'), crude.suggestedRange.join('–')],
          [words.t('rates.band-range'), crude.bandRange.join('–')],
        ]}
      />
      <p className="muted small">{words.t('rates.hollow')}</p>
      <Notices notices={crude.warnings} />
    </Section>
  );
}

export function RatesPanel({ crude }: { crude?: QueryResult<'crudeRates'> }) {
  const { t } = useWords();
  const settings = useStudy((study) => study.experience.crude);
  const estimator = settings.estimator ?? crude?.estimator;
  const bound = <Key extends keyof CrudeSettings>(key: Key) => ({
    label: t(`rates.setting.${key}`),
    value: settings[key],
    onChange: (value: CrudeSettings[Key]) => edit((study) => (study.experience.crude[key] = value)),
  });
  const worded = <Value extends string>(key: string, values: readonly Value[]) =>
    values.map((value) => ({ value, label: t(`rates.setting.${key}.${value}`) }));
  const levels = [...new Set([...usualLevels, settings.level])].map((level) => ({
    value: level,
    label: t('rates.level', { level }),
  }));
  const estimatorOptions = estimators.map((value) => ({
    value,
    label: t(`estimator.${value}`),
    disabled: needsRecords(value) && crude?.layout === 'aggregates',
  }));
  return (
    <>
      <PanelTitle>{t(estimator ? `estimator.${estimator}` : 'step.rates')}</PanelTitle>
      {estimator && <Explanation owner={`estimator.${estimator}`} formula={estimatorFormulas[estimator]} />}
      <Select {...bound('estimator')} value={estimator ?? null} options={estimatorOptions} />
      <Segmented {...bound('level')} options={levels} />
      <Segmented {...bound('interval')} options={worded('interval', intervals)} />
      <Segmented {...bound('band')} options={worded('band', bandMethods)} />
      <Select {...bound('sufficiency')} options={worded('sufficiency', sufficiencyCriteria)} />
      {settings.sufficiency === 'exposure' && <NumberField {...bound('minimumExposure')} min={0} />}
      {settings.sufficiency === 'credibility' && (
        <NumberField {...bound('minimumCredibility')} min={0} max={1} percent />
      )}
      {crude && <Result crude={crude} />}
    </>
  );
}
