import { closures } from '../../engine/finishing/closures/registry';
import { Checkbox, Select } from '../controls/choices';
import { NumberField } from '../controls/fields';
import { Callout, Notices } from '../controls/Notices';
import { Facts, Section } from '../controls/panel';
import { SettingsForm } from '../controls/SettingsForm';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';
import { editProjection, useProjection } from './section';
import { AgeField, ModelSelect } from './shared';

function ClosureFields() {
  const { t } = useWords();
  const { closure, positioned } = useProjection();
  const closed = useQuery('projectionTable', positioned).value;
  return (
    <>
      <Select
        label={t('projection.closure')}
        options={closures.map(({ id }) => ({ value: id, label: t(`closure.${id}`) }))}
        value={closure.method}
        onChange={(method) => editProjection({ closure: { method, settings: {} } })}
      />
      <SettingsForm
        owner={`closure.${closure.method}`}
        declared={(closures.find(({ id }) => id === closure.method)?.settings ?? []).map((setting) => ({
          ...setting,
          rare: true,
        }))}
        values={closure.settings}
        found={closed && { ...closed.parameters, pivot: closed.pivot }}
        onChange={(key, value) =>
          editProjection({ closure: { ...closure, settings: { ...closure.settings, [key]: value } } })
        }
      />
    </>
  );
}

function PositioningFields() {
  const words = useWords();
  const { t } = words;
  const { positioned } = useProjection();
  const hasPortfolio = useStudy((study) => study.sources.files.length > 0);
  const result = useQuery('projectionPositioning', undefined, { enabled: positioned }).value;
  if (!hasPortfolio && !positioned)
    return <p className="muted">{t('projection.positioning.no-portfolio')}</p>;
  return (
    <>
      <Checkbox
        label={t('projection.positioning.on')}
        value={positioned}
        onChange={(positioned) => editProjection({ positioned })}
      />
      {result ? (
        <Facts
          facts={[
            [t('projection.positioning.ratio'), words.percent(result.deaths / result.expected)],
            ...(['a', 'b'] as const).map((name): [string, string] => [
              `Brass ${name}`,
              `${words.number(result[name], 3)} ± ${words.number(result.standardErrors[name], 3)}`,
            ]),
          ]}
        />
      ) : (
        <p className="muted small">{t('projection.positioning.text')}</p>
      )}
      <Notices notices={result?.warnings} />
    </>
  );
}

export function TablesPanel() {
  const { t } = useWords();
  const { interest, data } = useProjection();
  return (
    <>
      <ModelSelect />
      <ClosureFields />
      {data !== 'portfolio' && (
        <Section title={t('projection.positioning')}>
          <PositioningFields />
        </Section>
      )}
      <Section title={t('projection.annuitant')}>
        <AgeField />
        <NumberField
          percent
          label={t('projection.interest')}
          min={-0.1}
          max={1}
          step={0.0025}
          value={interest}
          onChange={(interest) => editProjection({ interest })}
        />
      </Section>
      {data === 'sample' && <Callout tone="note">{t('projection.source.simulated')}</Callout>}
    </>
  );
}
