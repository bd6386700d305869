import type { Step } from './frame/StepLayout';

const order = [
  'data',
  'rates',
  'graduation',
  'validation',
  'table',
  'report',
  'premiums',
  'projection',
  'valuation',
  'monitoring',
];

/** Each step's folder declares it in `step.tsx`. */
export const steps = Object.values(
  import.meta.glob<Step>('./*/step.tsx', { eager: true, import: 'step' }),
).sort((first, second) => order.indexOf(first.id) - order.indexOf(second.id));
