import { valueOf } from '../../engine/notice';
import { newStudy } from '../../study/document';
import { sampleStudies, wordsOfSamples, type SampleStudyId } from '../../study/samples';
import { sourceOf } from '../../study/sources/entry';
import { perform } from '../state/activity';
import { currentWords } from '../state/language';
import { openStudy, Workspace } from '../state/workspace';

export function openSample(id: SampleStudyId): Promise<void> {
  const { t } = currentWords();
  const names = Object.fromEntries(wordsOfSamples.map((word) => [word, t(`sample.word.${word}`)]));
  return perform(t('sample.opening'), async (watch) => {
    const workspace = new Workspace();
    try {
      const { file, from, to } = valueOf(
        await workspace.ask('sample', { id: sampleStudies[id].file, names }, watch),
      );
      const source = await sourceOf(file, `${t(`sample.${id}`)}.csv`);
      workspace.files.set(source.hash, file);
      const sections = sampleStudies[id].sections(names);
      const study = newStudy({
        ...sections,
        name: t(`sample.${id}.name`),
        simulated: true,
        sources: { files: [source] },
        experience: { ...sections.experience, from, to },
      });
      if (sampleStudies[id].hasPayments) {
        const payments = valueOf(await workspace.ask('samplePayments', names, watch));
        study.premiums.history = {
          file: await sourceOf(payments, `${t('sample.payments')}.csv`),
          columns: {},
        };
        workspace.files.set(study.premiums.history.file.hash, payments);
      }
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
