import { durationUnits } from '../../engine/experience/cursor';
import { eventsOf } from '../../engine/experience/events';
import { measures } from '../../engine/experience/observations';
import { usualSubjects } from '../../engine/experience/subject';
import { levelName } from '../../figures/names';
import { Checkbox, Segmented, Select } from '../controls/choices';
import { Section } from '../controls/panel';
import { useWords } from '../state/language';
import { toggled } from './Filters';
import { change, changeSubject, useAskedSubject, useSettings, type DataShape } from './settings';

export function Counted({ shape }: { shape: DataShape }) {
  const { t } = useWords();
  const { weight } = useSettings();
  const { measure, scale, unit } = useAskedSubject();
  const along = scale === 'age' && shape.scale !== 'duration' ? 'age' : unit;
  const scales = (['age', ...durationUnits] as const).filter(
    (each) => shape.scale !== 'duration' || each !== 'age',
  );
  return (
    <Section title={t('data.counted')}>
      <div className="stack counted">
        <Select
          label={t('data.event')}
          options={measures.map((value) => ({ value, label: t(`data.measure.${value}`) }))}
          value={measure}
          onChange={(value) =>
            changeSubject({ ...usualSubjects[value], ...(shape.scale && { scale: shape.scale, unit }) })
          }
        />
        {shape.scale !== 'age' && (
          <Select<(typeof scales)[number]>
            label={t('data.along')}
            options={scales.map((value) => ({ value, label: t(`data.along.${value}`) }))}
            value={along}
            onChange={(value) =>
              changeSubject(
                value === 'age'
                  ? { measure, scale: 'age', unit: 'year' }
                  : { measure, scale: 'duration', unit: value },
              )
            }
          />
        )}
      </div>
      {(shape.hasAmounts || weight === 'amounts') && (
        <Segmented
          bare
          label={t('data.weight')}
          options={(['lives', 'amounts'] as const).map((value) => ({
            value,
            label: t(`data.weight.${value}`),
          }))}
          value={weight}
          onChange={(value) => change({ weight: value })}
        />
      )}
    </Section>
  );
}

/** The file's own statuses, for an event that is not one of the usual ones. */
export function CountedStatuses({ statuses }: Pick<DataShape, 'statuses'>) {
  const words = useWords();
  const { measure, events } = useSettings();
  const levels = statuses.map(({ level }) => level);
  const status = { levels, causes: statuses.map(({ cause }) => cause) };
  const { counted } = eventsOf(status, measure, events);
  const chosen = levels.filter((_, code) => counted[code]);
  return (
    <div className="field" role="group" aria-label={words.t('data.statuses')}>
      <span className="label">{words.t('data.statuses')}</span>
      <div className="levels">
        {levels.map((level, code) => (
          <Checkbox
            key={level}
            label={levelName(words, '', level)}
            value={counted[code]}
            onChange={(on) => {
              const named = toggled(chosen, level, on);
              if (named.length === 0) return change({ events: null });
              change({ events: named, measure: eventsOf(status, measure, named).measure });
            }}
          />
        ))}
      </div>
    </div>
  );
}
