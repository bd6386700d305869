import { refuse } from '../notice';
import { resolveSettings, type NumberSetting, type Setting, type Settings } from '../settings';

/** One way of taking a finishing step. */
export interface Method {
  id: string;
  settings: readonly Setting[];
}

export interface MethodChoice {
  method: string;
  settings?: Settings;
}

export function chosenMethod<Kind extends Method>(methods: readonly Kind[], choice: MethodChoice) {
  const known = methods.map(({ id }) => id).join(', ');
  const method =
    methods.find(({ id }) => id === choice.method) ??
    refuse('finishing-method-unknown', { id: choice.method, known });
  return { method, settings: resolveSettings(method.settings, choice.settings) };
}

/** A whole number that the data decides until the user gives one. */
export function automaticSetting(key: string, min: number, max: number, rare = true): NumberSetting {
  return { key, kind: 'number', min, max, integer: true, keywords: ['auto'], default: 'auto', rare };
}

export function numberOr<Fallback>(settings: Settings, key: string, fallback: Fallback): number | Fallback {
  const value = settings[key];
  return typeof value === 'number' ? value : fallback;
}
