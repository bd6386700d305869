import { notice, type Notice } from '../../engine/notice';
import type { DateOrder } from '../cells/date';
import { decimalMarkOf, markShownBy } from '../cells/number';
import type { DecimalMark, Epoch } from '../sheets/sheet';
import type { ColumnPass, Conventions, Plan } from './column-pass';

/** The user's word on what a file may leave open. */
export interface ConventionChoices {
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
  epoch?: Epoch;
}

export interface Settlement {
  conventions: Conventions;
  /** Whether the pass read some cell otherwise than these conventions would. */
  differs: boolean;
  assumptions: Notice[];
  questions: Notice[];
}

function provenMark(proofs: Record<DecimalMark, number>): DecimalMark | null {
  if (proofs['.'] === proofs[',']) return null;
  return proofs['.'] > proofs[','] ? '.' : ',';
}

/** For a number such as `1,234`, when no other number of the file shows its decimal mark. */
export function markWithoutProof(example: string, delimiter: string | null, name: string) {
  const shown = example.includes(',') ? ',' : '.';
  const mark: DecimalMark = delimiter === ',' ? '.' : shown;
  const usual = shown === '.' ? delimiter !== ';' : delimiter === ',' || delimiter === ';';
  const assumption =
    mark === ','
      ? notice('comma-is-decimal', { name, example })
      : notice('comma-is-thousands', { name, example });
  return {
    mark,
    assumptions: usual && shown === ',' ? [assumption] : [],
    questions: usual ? [] : [notice('decimal-mark', { name, example })],
  };
}

/** The order of dates and each column's decimal mark, from the user's choices and from what a pass has seen. */
export function settle<Id extends string>(
  plan: Plan<Id>,
  pass: ColumnPass<Id>,
  choices: ConventionChoices,
): Settlement {
  const { name, block } = plan;
  const assumptions: Notice[] = [];
  const questions: Notice[] = [];

  const verdict = pass.order.verdict();
  const order = choices.dateOrder ?? verdict.order;
  const { either = '', dmy = '', mdy = '' } = pass.order.examples;
  if (!choices.dateOrder && verdict.doubt === 'ambiguous')
    questions.push(notice('date-order', { name, example: either }));
  if (!choices.dateOrder && verdict.doubt === 'mixed')
    questions.push(notice('date-order-mixed', { name, examples: [dmy, mdy].filter(Boolean).join(', ') }));
  let differs = order !== pass.conventions.order && pass.order.dates > 0;

  const readers = [...pass.numbers.values()];
  const total = (mark: DecimalMark) => readers.reduce((sum, { proofs }) => sum + proofs[mark], 0);
  const sample = block.sample.slice(0, 50);
  const sampleProves = sample.some((row) => row.some((cell) => ['.', ','].includes(markShownBy(cell) ?? '')));
  const fileMark =
    provenMark({ '.': total('.'), ',': total(',') }) ??
    (sampleProves ? decimalMarkOf(sample, block.sheet.delimiter) : null);
  const marks = new Map<string, DecimalMark>();
  for (const { role } of plan.mapped) {
    const reader = pass.numbers.get(role.id);
    if (!reader) continue;
    const example = reader.ambiguous;
    const shown = example?.includes(',') ? ',' : '.';
    const small = example !== null && (role.below ?? Infinity) <= 1000;
    let mark = choices.decimalMark ?? provenMark(reader.proofs) ?? (small ? shown : fileMark);
    if (mark === null && example !== null) {
      const unproven = markWithoutProof(example, block.sheet.delimiter, name);
      mark = unproven.mark;
      assumptions.push(...unproven.assumptions);
      if (questions.every(({ code }) => code !== 'decimal-mark')) questions.push(...unproven.questions);
    }
    marks.set(role.id, mark ?? '.');
    differs ||= example !== null && mark !== reader.mark;
  }
  return { conventions: { order, marks, epoch: pass.conventions.epoch }, differs, assumptions, questions };
}
