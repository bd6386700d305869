import { refuse } from '../notice';
import { resolveSettings, type NumberSetting, type Setting, type Settings } from '../settings';

/** One way of taking a finishing step. */
export interface Method {
  id: string;
  settings: readonly Setting[];
  /** LaTeX. */
  formula?: string;
}

export interface MethodChoice {
  method: string;
  settings?: Settings;
}

export function methodNamed<Kind extends Method>(methods: readonly Kind[], id: string): Kind {
  const known = methods.map((method) => method.id).join(', ');
  return methods.find((method) => method.id === id) ?? refuse('finishing-method-unknown', { id, known });
}

export function chosenMethod<Kind extends Method>(methods: readonly Kind[], choice: MethodChoice) {
  const method = methodNamed(methods, choice.method);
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
