import { useState } from 'react';
import type { Dimension } from '../../engine/validation/cells';
import {
  residualBars,
  residualHeatmap,
  residualKinds,
  type ResidualKind,
} from '../../figures/validation/residual-figures';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import { Choice, Select } from '../controls/choices';
import { Callout, Notices } from '../controls/Notices';
import { PanelTitle } from '../controls/panel';
import { StepLayout } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { pairOf, tabs, type Scene, type Shown, type TabProps } from './scene';

function Heatmap({ scene, shown: { id, name }, by }: { scene: Scene; shown: Shown; by: Dimension }) {
  const words = useWords();
  const options = {
    title: scene.names.position,
    segmentName: (level: string) => scene.keyName('segment', level),
  };
  return (
    <Answered query={useQuery('residualGrid', { candidate: id, by })}>
      {(grid) =>
        grid && (
          <ChartCard
            title={words.t('validation.heatmap', { name })}
            figure={residualHeatmap(words, grid, options)}
            height="clamp(260px, 38vh, 420px)"
          />
        )
      }
    </Answered>
  );
}

function Bars({ scene, shown, kind }: { scene: Scene; shown: Shown; kind: ResidualKind }) {
  const words = useWords();
  const { id, name, colour, assessment } = shown;
  const card = (title: string, rows: typeof assessment.rows, linked: boolean) => (
    <ChartCard
      key={title}
      title={words.t('validation.residuals-by', { by: title.toLowerCase(), name })}
      figure={residualBars(words, rows, { colour, title, kind, linked })}
      height={170}
    />
  );
  return (
    <Answered query={useQuery('breakdowns', [id])}>
      {([entry]) => [
        card(scene.names.position, assessment.rows, true),
        ...(['year', 'cohort'] as const).map((by) => {
          const rows = entry?.breakdowns[by].map((row) => ({ ...row, position: Number(row.key) })) ?? [];
          return scene.comparison.dimensions.includes('year') && card(scene.groupingName(by), rows, false);
        }),
      ]}
    </Answered>
  );
}

export function ResidualsTab({ scene, picker }: TabProps) {
  const { t } = useWords();
  const { dimensions, notices } = scene.comparison;
  const [asked, setAsked] = useState<Dimension>();
  const [kind, setKind] = useState<ResidualKind>('pearson');
  const by = dimensions.find((dimension) => dimension === asked) ?? dimensions.at(0);
  const panel = (
    <>
      <PanelTitle>{t('step.validation.residuals')}</PanelTitle>
      <p className="muted">{t('validation.residuals.summary')}</p>
      {picker}
      {!by && <Callout tone="note">{t('validation.no-heatmap')}</Callout>}
      {by && dimensions.length > 1 && (
        <Choice
          label={t('validation.heatmap-rows')}
          options={dimensions.map((value) => ({ value, label: scene.groupingName(value) }))}
          value={by}
          onChange={setAsked}
        />
      )}
      <Select
        label={t('validation.bars')}
        options={residualKinds.map((value) => ({ value, label: t(`validation.residual.${value}`) }))}
        value={kind}
        onChange={setKind}
      />
      <Notices notices={notices} />
    </>
  );
  return (
    <StepLayout tabs={tabs} panel={panel}>
      <div className="columns">
        {pairOf(scene).map((shown, side) => (
          <div key={side} className="stack">
            {by && <Heatmap scene={scene} shown={shown} by={by} />}
            <Bars scene={scene} shown={shown} kind={kind} />
          </div>
        ))}
      </div>
    </StepLayout>
  );
}
