import type { Inspection } from '../../study/sources/inspection';
import type { Source } from '../../study/sources/section';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Notices';
import { useWords } from '../state/language';

type Answer = [wording: string, change: Partial<Source>];

const orders: Answer[] = [
  ['import.order.dmy', { dateOrder: 'dmy' }],
  ['import.order.mdy', { dateOrder: 'mdy' }],
];

const answers: Partial<Record<string, Answer[]>> = {
  'date-order': orders,
  'date-order-mixed': orders,
  'decimal-mark': [
    ['import.mark.comma', { decimalMark: ',' }],
    ['import.mark.point', { decimalMark: '.' }],
  ],
};

interface QuestionsProps {
  inspection: Inspection;
  onAnswer(file: number, change: Partial<Source>): void;
}

/** What keeps the data from being used: for each file its first obstacle, with the answers that one click can give. */
export function Questions({ inspection, onAnswer }: QuestionsProps) {
  const words = useWords();
  const own = inspection.files.flatMap(({ failure, questions, blocks }, file) => {
    const question = failure ?? questions.at(0);
    if (!question) return [];
    const chosen = blocks.filter((block) => block.chosen).map(({ address }) => address);
    const usable = blocks.filter((block) => block.usable).map(({ address }) => address);
    const ofBlocks: Answer[] = [
      ['import.read-shown', { blocks: chosen }],
      ['import.read-all', { blocks: usable }],
    ];
    return [
      {
        question,
        file,
        choices: question.code === 'block-choice' ? ofBlocks : (answers[question.code] ?? []),
      },
    ];
  });
  const shown =
    own.length > 0 ? own : inspection.obstacles.map((question) => ({ question, file: 0, choices: [] }));
  return (
    <div className="stack questions" aria-live="polite">
      {shown.map(({ question, file, choices }) => (
        <Callout key={`${file} ${question.code}`}>
          <span>{words.notice(question)}</span>
          {choices.map(([wording, change]) => (
            <Button key={wording} onClick={() => onAnswer(file, change)}>
              {words.t(wording)}
            </Button>
          ))}
        </Callout>
      ))}
    </div>
  );
}
