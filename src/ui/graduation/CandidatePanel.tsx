import { modelNamed } from '../../engine/graduation/registry';
import { candidateName } from '../../figures/names';
import { seriesColour } from '../../figures/theme';
import { chosenCandidate } from '../../study/graduation/candidates';
import type { Candidate } from '../../study/graduation/section';
import { Button } from '../controls/Button';
import { Checkbox, Choice } from '../controls/choices';
import { TextField } from '../controls/fields';
import { Explanation } from '../controls/Formula';
import { PanelTitle } from '../controls/panel';
import { SettingsForm } from '../controls/SettingsForm';
import { RangeField } from '../controls/sliders';
import { useWords } from '../state/language';
import { useStudy } from '../state/study';
import { addCandidate, chooseCandidate, editCandidate, removeCandidate, setFittingRange } from './candidates';
import { FitResult } from './FitResult';
import { ReferenceField } from './ReferenceField';
import type { Scene } from './scene';

interface PartProps {
  scene: Scene;
  candidate: Candidate;
}

function FittingRange({ scene: { selected, range, limits, crude } }: { scene: Scene }) {
  const { t } = useWords();
  const label = t(`graduation.range.${crude.scale}`);
  return (
    <RangeField
      label={label}
      min={limits[0]}
      max={limits[1]}
      value={range}
      onChange={(moved) => setFittingRange(selected, moved)}
    />
  );
}

function setSurface(candidate: Candidate, by: Candidate['by']): void {
  candidate.by = by;
  if (by) return;
  // A curve takes one value where a surface took two.
  for (const setting of modelNamed(candidate.model).settings) {
    const value = candidate.settings[setting.key];
    if (setting.kind !== 'numbers' && Array.isArray(value)) candidate.settings[setting.key] = value[0];
  }
}

function SurfaceChoice({ scene: { comparison, crude }, candidate }: PartProps) {
  const { t } = useWords();
  const possible = modelNamed(candidate.model).surfaces.filter(
    (by) => comparison.dimensions.includes(by) || by === candidate.by,
  );
  if (possible.length === 0) return null;
  const options = [
    { value: null, label: t(`axis.${crude.scale}`) },
    ...possible.map((value) => ({ value, label: t(`graduation.across.${value}`) })),
  ];
  return (
    <Choice
      label={t('graduation.dimensions')}
      options={options}
      value={candidate.by}
      onChange={(by) => editCandidate(candidate.id, (edited) => setSurface(edited, by))}
    />
  );
}

function Settings({ scene, candidate }: PartProps) {
  const words = useWords();
  const { t } = words;
  const candidates = useStudy((study) => study.graduation.candidates);
  const rangeIsSuggested = useStudy((study) => study.graduation.range === null);
  const model = modelNamed(candidate.model);
  const change = (apply: (edited: Candidate) => void, gesture?: string) =>
    editCandidate(candidate.id, apply, gesture);
  const reference = (
    <ReferenceField hasDefault={scene.crude.measure === 'death' && scene.crude.scale === 'age'} />
  );
  const others = candidates.filter(({ id }) => id !== candidate.id);
  return (
    <>
      <FittingRange scene={scene} />
      {model.needsReference && reference}
      <SettingsForm
        owner={`model.${model.id}`}
        declared={model.settings}
        values={candidate.settings}
        found={scene.entry?.fit?.found}
        dimensions={candidate.by ? [t(`axis.${scene.crude.scale}`), t(`axis.${candidate.by}`)] : undefined}
        candidates={[
          { value: '', label: words.t('graduation.default-base') },
          ...others.map((other) => ({
            value: other.id,
            label: candidateName(words, candidates, other),
          })),
        ]}
        onChange={(key, value) => change((edited) => (edited.settings[key] = value), key)}
        rare={
          <>
            <SurfaceChoice scene={scene} candidate={candidate} />
            <Checkbox
              label={t('graduation.own-range')}
              value={candidate.range !== null}
              onChange={(own) => change((edited) => (edited.range = own ? scene.range : null))}
            />
            {!rangeIsSuggested && (
              <Button look="link" onClick={() => setFittingRange(null, null)}>
                {t('graduation.suggested-range', { range: scene.crude.suggestedRange.join('–') })}
              </Button>
            )}
            {!model.needsReference && reference}
            <TextField
              label={t('graduation.name')}
              placeholder={t(`model.${model.id}`)}
              value={candidate.name}
              onChange={(name) => change((edited) => (edited.name = name), 'name')}
            />
          </>
        }
      />
    </>
  );
}

export function CandidatePanel({ scene }: { scene: Scene }) {
  const words = useWords();
  const { t } = words;
  const { selected: candidate, entry } = scene;
  const candidates = useStudy((study) => study.graduation.candidates);
  const chosen = useStudy((study) => chosenCandidate(study)?.id === candidate?.id);
  if (!candidate) return <FittingRange scene={scene} />;
  const { id, model, reason } = candidate;
  return (
    <>
      <PanelTitle colour={seriesColour(candidate.colour)}>
        {candidateName(words, candidates, candidate)}
      </PanelTitle>
      <Explanation owner={`model.${model}`} formula={modelNamed(model).formula} />
      <div className="row">
        <Button disabled={chosen || !entry?.fit} onClick={() => chooseCandidate(id)}>
          {t(chosen ? 'graduation.chosen' : 'graduation.choose')}
        </Button>
        <Button onClick={() => addCandidate(candidate)}>{t('graduation.duplicate')}</Button>
        <Button onClick={() => removeCandidate(id)}>{t('common.remove')}</Button>
      </div>
      <Settings scene={scene} candidate={candidate} />
      {entry && <FitResult entry={entry} scene={scene} />}
      <TextField
        lines={3}
        label={t(chosen ? 'graduation.why' : 'graduation.why-not')}
        placeholder={t('common.reason-hint')}
        value={reason}
        onChange={(text) => editCandidate(id, (edited) => (edited.reason = text), 'reason')}
      />
    </>
  );
}
