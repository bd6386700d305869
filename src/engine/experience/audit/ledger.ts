import { refuse } from '../../notice';
import { rules, treatmentsByRule, type ChosenTreatments, type Rule, type Treatment } from './rules';

export interface Finding {
  rule: Rule;
  treatment: Treatment;
  /** In file order. */
  rows: Uint32Array;
}

/** Which rows each rule found, and which rule took each row out. */
export class Ledger {
  /** 0 for a row in play; otherwise 1 + the index in `rules` of the rule that took it out. */
  readonly fate: Uint8Array;
  private readonly found = new Map<Rule, number[]>();

  constructor(
    count: number,
    private readonly chosen: ChosenTreatments,
  ) {
    this.fate = new Uint8Array(count);
    for (const rule of rules) {
      const treatment = this.treatmentOf(rule);
      if (!treatmentsByRule[rule].includes(treatment))
        refuse('setting-invalid', {
          key: rule,
          value: treatment,
          accepted: treatmentsByRule[rule].join(', '),
        });
    }
  }

  treatmentOf(rule: Rule): Treatment {
    return this.chosen[rule] ?? treatmentsByRule[rule][0];
  }

  /** Lists the row under the rule, whatever its treatment. */
  note(rule: Rule, row: number): void {
    const rows = this.found.get(rule);
    if (rows) rows.push(row);
    else this.found.set(rule, [row]);
  }

  remove(rule: Rule, row: number): void {
    this.fate[row] = 1 + rules.indexOf(rule);
  }

  /** Lists the row and sets it aside if that is the treatment. Answers whether it is still in play. */
  flag(rule: Rule, row: number): boolean {
    this.note(rule, row);
    if (this.treatmentOf(rule) === 'set-aside') this.remove(rule, row);
    return this.fate[row] === 0;
  }

  findings(checked: readonly Rule[]): Finding[] {
    return checked.map((rule) => ({
      rule,
      treatment: this.treatmentOf(rule),
      rows: Uint32Array.from(this.found.get(rule) ?? []).sort(),
    }));
  }
}
