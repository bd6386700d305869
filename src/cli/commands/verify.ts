import {
  coverageSentences,
  differencePlace,
  differenceValue,
  verdictSentence,
} from '../../figures/verification';
import { verificationOf } from '../../study/saved/verify';
import type { Command } from '../command';
import { studyFrom } from '../study-files';

export const verify: Command = {
  name: 'verify',
  operand: 'STUDY [SOURCE]...',
  flags: {},
  async run(call) {
    const { words } = call;
    const { evaluation, warnings } = await studyFrom(call);
    const verification = await verificationOf(evaluation);
    const { reproduced, compared, coverage, notRecomputed, differences } = verification;
    const lines = differences.map((difference) =>
      words.t('verify.line', {
        place: differencePlace(words, difference),
        stored: differenceValue(words, difference.stored),
        recomputed: differenceValue(words, difference.recomputed),
      }),
    );
    return {
      json: {
        reproduced,
        compared,
        coverage,
        notRecomputed,
        differences: differences.map(({ path, stored = null, recomputed = null }) => ({
          path,
          stored,
          recomputed,
        })),
      },
      text: [verdictSentence(words, verification), ...lines, ...coverageSentences(words, verification)].join(
        '\n',
      ),
      warnings,
      failed: !reproduced,
    };
  },
};
