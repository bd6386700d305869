import { sampleWords, type SampleId } from '../../engine/experience/samples';
import { valueOf } from '../../engine/notice';
import { newStudy } from '../../study/document';
import { sourceOf } from '../../study/sources/entry';
import { sampleValuation } from '../../study/valuation/choices';
import { perform } from '../state/activity';
import { currentWords } from '../state/language';
import { openStudy, Workspace } from '../state/workspace';

export function openSample(id: SampleId): Promise<void> {
  const { t } = currentWords();
  const names = Object.fromEntries(sampleWords.map((word) => [word, t(`sample.word.${word}`)]));
  return perform(t('sample.opening'), async (watch) => {
    const workspace = new Workspace();
    try {
      const { file, from, to } = valueOf(await workspace.ask('sample', { id, names }, watch));
      const source = await sourceOf(file, `${t(`sample.${id}`)}.csv`);
      workspace.files.set(source.hash, file);
      const study = newStudy({
        name: t(`sample.${id}.name`),
        simulated: true,
        sources: { files: [source] },
        experience: { from, to },
        finishing: { cover: id === 'annuitants' ? 'annuity' : 'death' },
        valuation: sampleValuation(id === 'annuitants' ? 'annuity' : 'loan'),
      });
      study.graduation.candidates = valueOf(
        await workspace.ask('startingCandidates', undefined, { ...watch, study }),
      );
      openStudy(study, workspace, 'data');
    } catch (error) {
      workspace.client.stop();
      throw error;
    }
  });
}
