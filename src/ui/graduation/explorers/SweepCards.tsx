import { useState } from 'react';
import type { Sweep, SweepPoint } from '../../../engine/graduation/explore';
import type { Model, SweepExplorer } from '../../../engine/graduation/model';
import type { Settings } from '../../../engine/settings';
import { usualScale } from '../../../figures/figure';
import {
  criterionFigure,
  curvesFigure,
  sampledPoints,
  type SweepPicture,
} from '../../../figures/graduation/sweep-figures';
import { seriesColour } from '../../../figures/theme';
import { settingLabel } from '../../../i18n/setting-words';
import type { Candidate } from '../../../study/graduation/section';
import { ChartCard } from '../../charts/ChartCard';
import { Answered } from '../../controls/Answered';
import { Segmented } from '../../controls/choices';
import { useWords } from '../../state/language';
import { useQuery } from '../../state/query';
import { editCandidate } from '../candidates';
import type { Scene } from '../scene';
import { Foot } from './Foot';

interface SweepProps {
  candidate: Candidate;
  scene: Scene;
  model: Model;
  explorer: SweepExplorer;
}

function Swept({ candidate, scene, model, explorer, sweep }: SweepProps & { sweep: Sweep }) {
  const words = useWords();
  const { t } = words;
  const fit = scene.entry?.fit ?? null;
  const defaults = Object.fromEntries(model.settings.map((setting) => [setting.key, setting.default]));
  const settings: Settings = { ...defaults, ...candidate.settings };
  const [criterion, setCriterion] = useState(
    explorer.criteria.find((name) => name === settings[explorer.setting]) ?? explorer.criteria[0],
  );
  const setting = model.settings.find(({ key }) => key === explorer.setting);
  if (!setting) return null;

  const value = fit?.found[setting.key] ?? settings[setting.key];
  const picture: SweepPicture = {
    sweep,
    setting: {
      label: settingLabel(words, `model.${model.id}`, setting),
      log: setting.kind === 'number' && setting.log === true,
    },
    current: {
      option: explorer.across && settings[explorer.across],
      value: typeof value === 'number' ? value : null,
      fit,
    },
    colour: seriesColour(candidate.colour),
  };
  const adopt = (point?: SweepPoint) =>
    point && editCandidate(candidate.id, (edited) => Object.assign(edited.settings, point.settings));
  const lineName = (option: string | number) => t(`explore.line.${explorer.across}`, { option });
  const points = sweep.lines.flatMap(({ option, points: line }) =>
    line.map((point) => ({
      label: `${words.significant(point.value, 3).replace(/[.,]0+$/, '')} → ${words.significant(point.criteria[criterion], 5)}`,
      group: option === null ? undefined : lineName(option),
      current: Object.entries(point.settings).every(([key, wanted]) => settings[key] === wanted),
      adopt: () => adopt(point),
    })),
  );
  const criteria = explorer.criteria.map((name) => ({ value: name, label: t(`explore.criterion.${name}`) }));
  const scale = usualScale(scene.crude);
  return (
    <div className="columns">
      <ChartCard
        title={t(`explore.sweep.${setting.key}`)}
        figure={criterionFigure(words, picture, criterion, lineName)}
        height={260}
        onPick={({ curveNumber, pointIndex }) => adopt(sweep.lines[curveNumber]?.points[pointIndex])}
        actions={
          criteria.length > 1 && (
            <Segmented
              bare
              label={t('explore.criterion')}
              options={criteria}
              value={criterion}
              onChange={setCriterion}
            />
          )
        }
      >
        <Foot
          note={t(criterion === 'reml' ? 'explore.reml-note' : 'explore.lower-is-better')}
          label={t('explore.adopt-point')}
          points={points}
        />
      </ChartCard>
      <ChartCard
        title={t('explore.curves')}
        figure={curvesFigure(words, picture, scene.crude.rows, scene.names.position, scale)}
        height={260}
        onPick={({ curveNumber }) => adopt(sampledPoints(picture)[curveNumber])}
      >
        <p className="muted small">{t('explore.curves-note')}</p>
      </ChartCard>
    </div>
  );
}

export function SweepCards(props: SweepProps) {
  return (
    <Answered query={useQuery('sweep', props.candidate.id)}>
      {(sweep) => <Swept {...props} sweep={sweep} />}
    </Answered>
  );
}
