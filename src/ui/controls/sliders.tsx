import { Slider, SliderThumb, SliderTrack } from 'react-aria-components';
import type { Range } from '../../engine/experience/observations';
import { useWords } from '../state/language';
import { NumberField, tidy, type NumberLimits } from './fields';

interface TrackProps {
  labels: string[];
  values: number[];
  travel: readonly [number, number];
  step: number;
  onChange(values: number[]): void;
}

function Track({ labels, values, travel: [min, max], step, onChange }: TrackProps) {
  const { t } = useWords();
  return (
    <Slider
      className="slider"
      aria-label={t('field.slider')}
      value={values}
      minValue={min}
      maxValue={Math.max(max, min + step)}
      step={step}
      onChange={onChange}
    >
      <SliderTrack>
        {({ state }) => {
          const from = values.length > 1 ? state.getThumbPercent(0) : 0;
          const width = state.getThumbPercent(values.length - 1) - from;
          return (
            <>
              <div className="slider-fill" style={{ left: `${100 * from}%`, width: `${100 * width}%` }} />
              {labels.map((label, index) => (
                <SliderThumb key={index} index={index} aria-label={label} />
              ))}
            </>
          );
        }}
      </SliderTrack>
    </Slider>
  );
}

interface SliderFieldProps extends NumberLimits {
  label: string;
  min: number;
  max: number;
  /** Null while the value is not known yet. */
  value: number | null;
  onChange(value: number): void;
  /** The slider's travel, where it is narrower than what may be typed. */
  travel?: readonly [number, number];
  log?: boolean;
}

export function SliderField({ travel, log, ...field }: SliderFieldProps) {
  const { label, value, onChange, min, max, integer } = field;
  const [from, to] = travel ?? [min, max];
  const place = (number: number) => (log ? Math.log10(Math.max(number, 1e-12)) : number);
  const step = log ? 0.05 : (field.step ?? (integer ? 1 : 10 ** Math.floor(Math.log10((to - from) / 50))));
  function move([position]: number[]): void {
    const number = log ? tidy(10 ** position, 2) : tidy(position);
    onChange(Math.min(max, Math.max(min, integer ? Math.round(number) : number)));
  }
  return (
    <div className="slider-field">
      <NumberField {...field} />
      <Track
        labels={[label]}
        values={[place(value ?? from)]}
        travel={[place(from), place(to)]}
        step={step}
        onChange={move}
      />
    </div>
  );
}

interface RangeFieldProps {
  label: string;
  min: number;
  max: number;
  value: readonly [number, number];
  onChange(value: Range): void;
}

/** Whole ages, durations or years. */
export function RangeField({ label, min, max, value: [first, last], onChange }: RangeFieldProps) {
  const { t } = useWords();
  const labels = [t('field.from', { label }), t('field.to', { label })];
  return (
    <div className="slider-field">
      <div className="range-field">
        <span className="label">{label}</span>
        <NumberField
          bare
          integer
          label={labels[0]}
          min={min}
          max={last}
          value={first}
          onChange={(from) => onChange([from, last])}
        />
        –
        <NumberField
          bare
          integer
          label={labels[1]}
          min={first}
          max={max}
          value={last}
          onChange={(to) => onChange([first, to])}
        />
      </div>
      <Track
        labels={labels}
        values={[first, last]}
        travel={[min, max]}
        step={1}
        onChange={([from, to]) => onChange([from, to])}
      />
    </div>
  );
}
