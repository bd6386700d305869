import type { Capital } from '../../engine/valuation/solvency/capital';
import { shocks } from '../../engine/valuation/solvency/shocks';
import type { Words } from '../../i18n/words';

export interface Line {
  name: string;
  amount: number;
}

export function shockLines(words: Words, { losses }: Capital): Line[] {
  return shocks
    .filter((shock) => (shock !== 'revision' && shock !== 'disability') || losses[shock] > 0)
    .map((shock) => ({ name: words.t(`risk.${shock}`), amount: losses[shock] }));
}

export function requirementLines(words: Words, capital: Capital): Line[] {
  const keys = ['life', 'basic', 'operational', 'scr', 'linearMcr', 'mcr'] as const;
  return [
    ...keys.map((key) => ({ name: words.t(`capital.${key}`), amount: capital[key] })),
    ...(['2016', '2027'] as const).map((regime) => ({
      name: words.t(`capital.risk-margin-${regime}`),
      amount: capital.riskMargins[regime],
    })),
  ];
}
