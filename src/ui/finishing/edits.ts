import { switchedClosure } from '../../engine/finishing/comparisons';
import { methodId, type ChosenStep } from '../../engine/finishing/steps';
import type { SettingValue } from '../../engine/settings';
import { edit } from '../state/study';

/** The settings that every method of a step shares, and that a change of method therefore keeps. */
const shared = [
  'first-age',
  'last-age',
  'first-generation',
  'last-generation',
  'base-year',
  'from-age',
  'to-age',
];

export function chooseMethod(step: ChosenStep, method: string): void {
  edit(({ finishing, experience }) => {
    const current = finishing[step];
    if (methodId(step, current.method, experience) === method) return;
    const kept = Object.entries(current.settings).filter(([key]) => shared.includes(key));
    current.settings =
      step === 'closure' ? switchedClosure(current, method).settings : Object.fromEntries(kept);
    current.method = method;
  });
}

/** Settings belong to one method, so `auto` is pinned to the one it stands for. */
export function changeSetting(step: ChosenStep, key: string, value: SettingValue): void {
  edit(({ finishing: { [step]: current }, experience }) => {
    current.method = methodId(step, current.method, experience);
    current.settings[key] = value;
  }, `${step}.${key}`);
}
