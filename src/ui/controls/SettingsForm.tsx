import type { ReactNode } from 'react';
import {
  applicableSettings,
  type ChoiceSetting,
  type ListSetting,
  type NumberSetting,
  type Setting,
  type Settings,
  type SettingValue,
} from '../../engine/settings';
import { parseTypedNumber } from '../../i18n/numbers';
import { settingLabel, settingText } from '../../i18n/setting-words';
import { useWords } from '../state/language';
import { Checkbox, Choice, Select, type Option } from './choices';
import { NumberField, tidy, TypedField } from './fields';
import { Fold } from './panel';
import { SliderField } from './sliders';

interface SettingsFormProps {
  /** The wording key of what declares the settings, such as `model.brass`. */
  owner: string;
  declared: readonly Setting[];
  values: Settings;
  /** Pass `key` on to `edit` as the gesture, so that a drag is undone at once. */
  onChange(key: string, value: SettingValue): void;
  /** The values found for settings left to the data. */
  found?: Settings;
  /** The names of the two dimensions of a surface: a setting that takes a pair then shows twice. */
  dimensions?: [string, string];
  candidates?: Option<string>[];
  /** More controls for the fold of rare settings. */
  rare?: ReactNode;
}

interface ControlProps<Declared> extends Omit<SettingsFormProps, 'onChange' | 'found'> {
  setting: Declared;
  label: string;
  value: SettingValue;
  found?: SettingValue;
  onChange(value: SettingValue): void;
}

/** One control for a plain value, or one for each half of a pair. */
function halves(
  { label, dimensions, onChange }: ControlProps<Setting>,
  paired: boolean | undefined,
  value?: SettingValue,
) {
  const [first, second] = Array.isArray(value) ? value : [value, value];
  if (!paired || !dimensions) return [{ label, value: first, onChange }];
  const pair = (index: number, half: SettingValue) =>
    [first, second].map((other, side) => Number(side === index ? half : (other ?? half)));
  return dimensions.map((dimension, index) => ({
    label: `${label} · ${dimension}`,
    value: [first, second][index],
    onChange: (half: SettingValue) => onChange(pair(index, half)),
  }));
}

function ChoiceControl(props: ControlProps<ChoiceSetting>) {
  const words = useWords();
  const { owner, setting, value } = props;
  const options = setting.options.map((option) => ({
    value: option,
    label: settingText(words, owner, setting, option),
  }));
  return halves(props, setting.pair, value).map((half) => (
    <Choice<SettingValue> key={half.label} {...half} value={half.value ?? ''} options={options} />
  ));
}

function NumberControl(props: ControlProps<NumberSetting>) {
  const words = useWords();
  const { owner, setting, label, value, found, onChange } = props;
  const { min, max, integer, step, percent, log, slider, keywords = [] } = setting;
  const rounded = Array.isArray(found)
    ? found.map((half) => tidy(half, 4))
    : typeof found === 'number'
      ? tidy(found, 4)
      : undefined;
  const shown = typeof value === 'string' ? rounded : value;
  const [from, to] = slider || [min, max];
  const middle = log ? Math.sqrt(from * to) : (from + to) / 2;
  const methods = [
    { value: '', label: words.t('common.by-hand') },
    ...keywords.map((keyword) => ({ value: keyword, label: settingText(words, owner, setting, keyword) })),
  ];
  return (
    <div className="field">
      {halves(props, setting.pair, shown).map((half) => {
        const field = {
          ...half,
          value: typeof half.value === 'number' ? half.value : null,
          min,
          max,
          integer,
          step,
          percent,
        };
        return slider === false ? (
          <NumberField key={half.label} {...field} />
        ) : (
          <SliderField key={half.label} {...field} travel={slider} log={log} />
        );
      })}
      {keywords.length > 0 && (
        <Choice
          bare
          label={words.t('field.method', { label })}
          options={methods}
          value={typeof value === 'string' ? value : ''}
          onChange={(keyword) =>
            onChange(keyword || (shown ?? (integer ? Math.round(middle) : tidy(middle, 2))))
          }
        />
      )}
    </div>
  );
}

function ListControl({ setting: { key, min, max }, label, value, onChange }: ControlProps<ListSetting>) {
  const words = useWords();
  function parse(text: string): number[] | undefined {
    const parts = text.split(words.language === 'fr' ? /,?[;\s]+/ : /[,;\s]+/).filter(Boolean);
    const numbers = parts.map((part) => parseTypedNumber(part, words.language) ?? NaN);
    return numbers.every((number) => number >= min && number <= max) ? numbers : undefined;
  }
  const text = Array.isArray(value) ? value.map(words.plain).join(' ; ') : '';
  return (
    <TypedField
      className="list-field"
      label={label}
      text={text}
      placeholder={words.t(
        words.has(`setting.${key}.example`) ? `setting.${key}.example` : 'field.list-pattern',
      )}
      parse={parse}
      expected={words.t('field.numbers', { min, max })}
      onChange={onChange}
    />
  );
}

function Control(props: ControlProps<Setting>) {
  const { setting, label, value, onChange, candidates = [] } = props;
  switch (setting.kind) {
    case 'choice':
      return <ChoiceControl {...props} setting={setting} />;
    case 'number':
      return <NumberControl {...props} setting={setting} />;
    case 'numbers':
      return <ListControl {...props} setting={setting} />;
    case 'switch':
      return <Checkbox label={label} value={value === true} onChange={onChange} />;
    case 'candidate':
      return <Select label={label} options={candidates} value={String(value)} onChange={onChange} />;
  }
}

/** The controls of declared settings. */
export function SettingsForm(props: SettingsFormProps) {
  const words = useWords();
  const { owner, declared, found, onChange, rare } = props;
  const values = {
    ...Object.fromEntries(declared.map((setting) => [setting.key, setting.default])),
    ...props.values,
  };
  const shown = applicableSettings(declared, values);
  const control = (setting: Setting) => (
    <Control
      {...props}
      key={`${owner}.${setting.key}`}
      setting={setting}
      label={settingLabel(words, owner, setting)}
      value={values[setting.key]}
      found={found?.[setting.key]}
      onChange={(value) => onChange(setting.key, value)}
    />
  );
  const folded = shown.filter((setting) => setting.rare);
  return (
    <>
      {shown.filter((setting) => !setting.rare).map(control)}
      {(folded.length > 0 || rare) && (
        <Fold title={words.t('common.more-settings')}>
          {folded.map(control)}
          {rare}
        </Fold>
      )}
    </>
  );
}
