import { valueOf } from '../../engine/notice';
import { importElsewhere } from '../import/open-files';
import { perform } from '../state/activity';
import { currentWords } from '../state/language';
import { currentStudy, edit } from '../state/study';
import { ask } from '../state/workspace';

export function freeze(date: string): Promise<void> {
  return perform(currentWords().t('common.working'), async (watch) => {
    const frozen = valueOf(await ask('frozen', date, watch));
    edit((study) => (study.monitoring.frozen = frozen));
  });
}

/** The extract starts with the meanings that the study gave to its statuses. */
export function loadExtract(files: File[]): Promise<void> {
  const study = currentStudy();
  const start = { ...study, sources: { files: [], statuses: study.sources.statuses } };
  return importElsewhere(files, start, (sources) => edit((draft) => (draft.monitoring.extract = sources)));
}
