import { useId } from 'react';

export interface Option<Value> {
  value: Value;
  label: string;
  /** In a `Select`, consecutive options of one group are listed under its name. */
  group?: string;
  disabled?: boolean;
}

export interface ChoiceProps<Value> {
  label: string;
  /** Keeps the label for screen readers only. */
  bare?: boolean;
  options: readonly Option<Value>[];
  value: Value;
  onChange(value: Value): void;
}

export function Segmented<Value>({ label, bare, options, value, onChange }: ChoiceProps<Value>) {
  const name = useId();
  return (
    <div className="field" role="radiogroup" aria-label={label}>
      {!bare && <span className="label">{label}</span>}
      <div className="segmented">
        {options.map((option, index) => (
          <label key={index}>
            <input
              type="radio"
              name={name}
              checked={option.value === value}
              disabled={option.disabled}
              onChange={() => onChange(option.value)}
            />
            {option.label}
          </label>
        ))}
      </div>
    </div>
  );
}

export function Select<Value>({ label, bare, options, value, onChange }: ChoiceProps<Value>) {
  const id = useId();
  const selected = options.findIndex((option) => option.value === value);
  const itemsOf = (group?: string) =>
    options.map(
      (option, index) =>
        option.group === group && (
          <option key={index} value={index} disabled={option.disabled}>
            {option.label}
          </option>
        ),
    );
  return (
    <div className="field">
      <label className={bare ? 'unseen' : 'label'} htmlFor={id}>
        {label}
      </label>
      <select
        id={id}
        value={selected}
        onChange={(event) => onChange(options[Number(event.target.value)].value)}
      >
        {selected < 0 && <option value={-1} disabled hidden />}
        {itemsOf(undefined)}
        {[...new Set(options.map((option) => option.group))].map(
          (group) =>
            group !== undefined && (
              <optgroup key={group} label={group}>
                {itemsOf(group)}
              </optgroup>
            ),
        )}
      </select>
    </div>
  );
}

const panelCharacters = 40;

/** Buttons side by side where they fit the settings panel, and a list otherwise. */
export function Choice<Value>(props: ChoiceProps<Value>) {
  const width = props.options.reduce((total, option) => total + option.label.length + 3, 0);
  return width <= panelCharacters ? <Segmented {...props} /> : <Select {...props} />;
}

export function Checkbox({
  label,
  value,
  onChange,
}: {
  label: string;
  value: boolean;
  onChange(value: boolean): void;
}) {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}
