import { useId, useState, type CSSProperties } from 'react';
import { parseIsoDate } from '../../engine/calendar';
import { parseTypedNumber } from '../../i18n/numbers';
import { useWords } from '../state/language';

interface FieldProps<Value> {
  label: string;
  /** Keeps the label for screen readers only. */
  bare?: boolean;
  value: Value;
  onChange(value: Value): void;
}

interface TypedFieldProps<Value> extends Omit<FieldProps<Value>, 'value'> {
  text: string;
  /** Undefined for text that cannot be taken; `expected` then says why. */
  parse(text: string): Value | undefined;
  expected: string;
  className: string;
  unit?: string;
  placeholder?: string;
  /** The text after the up or down key. */
  nudge?(direction: number): string;
}

/** Takes its value on Enter or on leaving, so that half a number is never computed. */
export function TypedField<Value>({
  label,
  bare,
  text,
  parse,
  expected,
  onChange,
  className,
  unit,
  placeholder,
  nudge,
}: TypedFieldProps<Value>) {
  const id = useId();
  const [draft, setDraft] = useState<string | null>(null);
  const [refused, setRefused] = useState(false);

  function settle(typed: string | null, keepIfRefused = false): void {
    const value = typed === null ? undefined : parse(typed);
    const wrong = typed !== null && value === undefined;
    setRefused(wrong);
    if (!(wrong && keepIfRefused)) setDraft(null);
    if (value !== undefined) onChange(value);
  }

  return (
    <div className={`field ${className}`}>
      <label className={bare ? 'unseen' : 'label'} htmlFor={id}>
        {label}
      </label>
      <span className="with-unit">
        <input
          id={id}
          type="text"
          autoComplete="off"
          value={draft ?? text}
          placeholder={placeholder}
          style={{ '--characters': ((draft ?? text) || (placeholder ?? '')).length } as CSSProperties}
          aria-invalid={refused && draft !== null}
          onChange={(event) => setDraft(event.target.value)}
          onFocus={(event) => event.target.select()}
          onBlur={() => settle(draft)}
          onKeyDown={(event) => {
            if (event.key === 'Enter') settle(draft, true);
            else if (event.key === 'Escape') settle(null);
            else if (nudge && (event.key === 'ArrowUp' || event.key === 'ArrowDown'))
              settle(nudge(event.key === 'ArrowUp' ? 1 : -1));
          }}
        />
        {unit}
      </span>
      {refused && (
        <span className="field-error" role="alert" onAnimationEnd={() => setRefused(false)}>
          {expected}
        </span>
      )}
    </div>
  );
}

export interface NumberLimits {
  min?: number;
  max?: number;
  integer?: boolean;
  step?: number;
  /** The value is a fraction, shown as a percentage. */
  percent?: boolean;
  unit?: string;
}

interface NumberFieldProps extends NumberLimits, Omit<FieldProps<number>, 'value'> {
  value: number | null;
  /** Called when the field is emptied; without it, a blank is refused. */
  onClear?(): void;
  placeholder?: string;
}

export const tidy = (value: number, digits = 12): number => Number(value.toPrecision(digits));

const withMillionsSpaced = (text: string) =>
  text.replace(/^-?\d{7,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ' '));

export function NumberField({
  value,
  onChange,
  onClear,
  min = -Infinity,
  max = Infinity,
  integer,
  step,
  percent,
  unit,
  ...rest
}: NumberFieldProps) {
  const words = useWords();
  const scale = percent ? 100 : 1;
  const textOf = (number: number) => withMillionsSpaced(words.plain(tidy(number * scale)));

  function parse(text: string): number | null | undefined {
    if (onClear && text.trim() === '') return null;
    const number = tidy((parseTypedNumber(text.replace('%', ''), words.language) ?? NaN) / scale, 15);
    return number >= min && number <= max && (!integer || Number.isInteger(number)) ? number : undefined;
  }

  const limits = { min: min * scale, max: max * scale };
  const bounded = Number.isFinite(min) || Number.isFinite(max);
  const stride = step ?? (integer ? 1 : 0);
  return (
    <TypedField
      {...rest}
      className="number-field"
      text={value === null ? '' : textOf(value)}
      parse={parse}
      expected={words.t(
        bounded ? (integer ? 'field.whole-between' : 'field.between') : 'field.number',
        limits,
      )}
      unit={percent ? '%' : unit}
      onChange={(number) => (number === null ? onClear?.() : onChange(number))}
      nudge={
        value !== null && stride
          ? (direction) => textOf(Math.min(max, Math.max(min, value + direction * stride)))
          : undefined
      }
    />
  );
}

interface DateFieldProps extends FieldProps<string | null> {
  /** The date that applies while the field is blank. */
  assumed?: string | null;
}

const dayFirst = (iso: string) => iso.split('-').reverse().join('/');

/** An ISO date, typed as day/month/year whatever the browser's region. Blank is null. */
export function DateField({ value, assumed, ...rest }: DateFieldProps) {
  const { t } = useWords();
  function parse(text: string): string | null | undefined {
    if (text.trim() === '') return null;
    const parts = text.trim().split(/[-/. ]/);
    const iso = (parts[0].length === 4 ? parts : parts.reverse())
      .map((part) => part.padStart(2, '0'))
      .join('-');
    return parseIsoDate(iso) === null ? undefined : iso;
  }
  return (
    <TypedField
      {...rest}
      className="date-field"
      text={value ? dayFirst(value) : ''}
      placeholder={assumed ? dayFirst(assumed) : t('field.date-pattern')}
      parse={parse}
      expected={t('field.date')}
    />
  );
}

interface TextFieldProps extends FieldProps<string> {
  placeholder?: string;
  /** More than one makes it an area, for a reason or a note. */
  lines?: number;
}

export function TextField({ label, bare, value, onChange, placeholder, lines = 1 }: TextFieldProps) {
  const id = useId();
  const Input = lines > 1 ? 'textarea' : 'input';
  return (
    <div className="field">
      <label className={bare ? 'unseen' : 'label'} htmlFor={id}>
        {label}
      </label>
      <Input
        id={id}
        rows={lines > 1 ? lines : undefined}
        value={value}
        placeholder={placeholder}
        onChange={(event) => onChange(event.target.value)}
      />
    </div>
  );
}
