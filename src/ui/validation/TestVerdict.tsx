import type { TestResult } from '../../engine/validation/verdict';
import type { Words } from '../../i18n/words';
import { Verdict } from '../controls/panel';
import { useWords } from '../state/language';

const tones = { passes: 'good', fails: 'bad', thin: 'neutral', 'not-applicable': 'neutral' } as const;

/** A p-value that the data cannot support is not shown beside the verdict. */
function evidenceOf(words: Words, { verdict, pValue }: TestResult): string {
  return pValue === null || verdict === 'thin' ? '' : words.pValue(pValue);
}

export function verdictText(words: Words, result: TestResult): string {
  return [words.t(`verdict.${result.verdict}`), evidenceOf(words, result)].filter(Boolean).join(', ');
}

export function TestVerdict({ result }: { result: TestResult }) {
  const words = useWords();
  return (
    <>
      <Verdict tone={tones[result.verdict]}>{words.t(`verdict.${result.verdict}`)}</Verdict>{' '}
      <span className="evidence">{evidenceOf(words, result)}</span>
    </>
  );
}
