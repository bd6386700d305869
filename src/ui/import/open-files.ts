import { usualSubjects } from '../../engine/experience/subject';
import { notice, refuse, Refusal, valueOf } from '../../engine/notice';
import { newStudy, type Study } from '../../study/document';
import type { Inspection } from '../../study/sources/inspection';
import type { Sources } from '../../study/sources/section';
import { withSubject } from '../../study/subject';
import { perform, type Watch } from '../state/activity';
import { currentWords } from '../state/language';
import { tell } from '../state/messages';
import { currentStudy, edit } from '../state/study';
import { holdFile, openStudy, openWorkspace, Workspace } from '../state/workspace';
import { useDraft, type Draft, type Trial } from './draft';
import { adoptPopulation, isPopulation } from './population';
import { rememberMappings, withRemembered } from './remembered';

/** No correction of the mapping would make these experience data. */
const hopeless = ['file-is-table', 'file-is-curve', 'file-by-cohort', 'file-is-population'];

async function inspect({ workspace, study, files }: Trial, watch: Partial<Watch>): Promise<Inspection> {
  return valueOf(await workspace.ask('inspection', undefined, { study, files, segment: null, ...watch }));
}

async function withFiles(start: Trial, added: File[], watch: Watch): Promise<Draft> {
  const files = new Map(start.files);
  const sources = structuredClone(start.study.sources);
  const firstNew = sources.files.length;
  for (const file of added) {
    const source = valueOf(await start.workspace.ask('source', { file, name: file.name }, watch));
    if (sources.files.some(({ hash }) => hash === source.hash)) refuse('file-twice', { name: file.name });
    sources.files.push(source);
    files.set(source.hash, file);
  }
  let trial = { ...start, study: { ...start.study, sources }, files };
  let inspection = await inspect(trial, watch);
  const remembered = withRemembered(sources, inspection, firstNew);
  if (remembered) {
    trial = { ...trial, study: { ...trial.study, sources: remembered } };
    inspection = await inspect(trial, watch);
    tell(notice('mapping-remembered'));
  }
  for (const { failure, table } of inspection.files.slice(firstNew))
    if (failure && (!table || hopeless.includes(failure.code))) throw new Refusal(failure);
  return { ...trial, inspection, pending: false };
}

/** Gives the study the defaults that its data suggests, and makes it the open one. */
async function adopt(draft: Draft, watch: Watch): Promise<void> {
  if (draft.deliver) {
    if (watch.signal.aborted) return;
    for (const [hash, file] of draft.files) holdFile(hash, file);
    draft.deliver(draft.study.sources);
    return abandonDraft();
  }
  if (isPopulation(draft)) return watch.signal.aborted ? undefined : adoptPopulation(draft);
  const { workspace, study: drafted, files, inspection } = draft;
  const study = structuredClone(drafted);
  study.name ||= study.sources.files[0].name.replace(/\.\w{1,7}$/, '');
  study.experience.scale = inspection.imposedScale ?? study.experience.scale;
  const isNew = study.graduation.candidates.length === 0;
  const turns = isNew && study.experience.measure === 'death' ? inspection.evidentMeasure : null;
  if (turns) {
    const usual = usualSubjects[turns];
    Object.assign(study, withSubject(study, { ...usual, scale: inspection.imposedScale ?? usual.scale }));
    const split = await workspace.ask('usualSplit', undefined, { study, files, segment: null, ...watch });
    if (split.ok) study.experience.split = split.value;
  }
  if (isNew) {
    const starting = await workspace.ask('startingCandidates', undefined, {
      study,
      files,
      segment: null,
      ...watch,
    });
    // Data that gives no rates still opens, so that its audit can say why.
    if (starting.ok) study.graduation.candidates = starting.value;
  }
  if (watch.signal.aborted) return;
  rememberMappings(study.sources, inspection);
  useDraft.setState({ draft: null });
  if (workspace === openWorkspace()) {
    for (const [hash, file] of files) holdFile(hash, file);
    edit((open) => {
      open.sources = study.sources;
      open.name ||= study.name;
      open.experience.scale = study.experience.scale;
      if (turns) Object.assign(open, { experience: study.experience, finishing: study.finishing });
      if (open.graduation.candidates.length === 0) open.graduation.candidates = study.graduation.candidates;
    });
  } else {
    for (const [hash, file] of files) workspace.files.set(hash, file);
    openStudy(study, workspace, 'data');
  }
  if (turns)
    tell(
      turns === 'surrender'
        ? notice('subject-assumed')
        : notice('care-assumed', { measure: `data.measure.${turns}` }),
    );
}

function release(workspace: Workspace): void {
  if (workspace !== openWorkspace() && workspace !== useDraft.getState().draft?.workspace)
    workspace.client.stop();
}

function importFiles(start: Trial, added: File[]): Promise<void> {
  return perform(
    currentWords().t('import.reading', { name: added.map(({ name }) => name).join(', ') }),
    async (watch) => {
      // The signal fires when the work ends too. Stopping the worker cancels even the parsing of a workbook.
      watch.signal.addEventListener('abort', () => release(start.workspace));
      const draft = await withFiles(start, added, watch);
      if (draft.inspection.obstacles.length === 0) await adopt(draft, watch);
      else useDraft.setState({ draft });
    },
    () => void start.workspace.interrupt(),
  );
}

/** Starts a study from files. The open study stays as it is until they have been read with no question left. */
export function openFiles(files: File[], study: Study = newStudy()): Promise<void> {
  return importFiles({ workspace: new Workspace(), study, files: new Map() }, files);
}

/** Adds files to the import that is waiting, or else to the open study. */
export function addFiles(files: File[]): Promise<void> {
  const workspace = openWorkspace();
  return importFiles(
    useDraft.getState().draft ?? { workspace, study: currentStudy(), files: workspace.files },
    files,
  );
}

/** Gives the Projection step these files in place of its own; with none, shows how its own are read. */
export async function openPopulationFiles(added: File[]): Promise<void> {
  const workspace = openWorkspace();
  const kept = added.length === 0 ? currentStudy().projection.files : [];
  const study = newStudy({ sources: { files: kept } });
  const trial = { workspace, study, files: workspace.files, forProjection: true };
  if (added.length > 0) return importFiles(trial, added);
  return perform(currentWords().t('common.working'), async (watch) =>
    useDraft.setState({ draft: await withFiles(trial, [], watch) }),
  );
}

/** Reads files for another part of the open study, with the same questions. `study` holds the choices to start from. */
export function importElsewhere(files: File[], study: Study, deliver: Trial['deliver']): Promise<void> {
  return importFiles({ workspace: new Workspace(), study, files: new Map(), deliver }, files);
}

let correction = new AbortController();

export async function correctDraft(draft: Draft, sources: Sources): Promise<void> {
  if (sources.files.length === 0) return abandonDraft();
  correction.abort();
  const { signal } = (correction = new AbortController());
  const study = { ...draft.study, sources };
  useDraft.setState({ draft: { ...draft, study, pending: true } });
  const outcome = await draft.workspace.ask('inspection', undefined, {
    study,
    files: draft.files,
    segment: null,
    signal,
  });
  if (signal.aborted) return;
  if (!outcome.ok) tell(outcome.failure, 'failure');
  useDraft.setState({
    draft: outcome.ok ? { ...draft, study, inspection: outcome.value, pending: false } : draft,
  });
}

export function confirmDraft(draft: Draft): Promise<void> {
  return perform(currentWords().t('common.working'), (watch) => adopt(draft, watch));
}

export function abandonDraft(): void {
  const { draft } = useDraft.getState();
  correction.abort();
  useDraft.setState({ draft: null });
  if (draft) release(draft.workspace);
}
