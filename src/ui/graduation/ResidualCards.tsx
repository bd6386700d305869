import { useMemo, useState } from 'react';
import { levelName } from '../../figures/names';
import { seriesColour } from '../../figures/theme';
import { residualBars, residualHeatmap } from '../../figures/validation/residual-figures';
import { ChartCard } from '../charts/ChartCard';
import { Select } from '../controls/choices';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';
import type { Comparison, Scene } from './scene';

const height = 'clamp(170px, 20vh, 280px)';

function HeatmapCard({
  scene: { comparison, names, crude },
  candidate,
}: {
  scene: Scene;
  candidate: string;
}) {
  const words = useWords();
  const split = useStudy((study) => study.experience.split);
  const [asked, setBy] = useState<Comparison['dimensions'][number]>();
  const by = comparison.dimensions.find((dimension) => dimension === asked) ?? comparison.dimensions[0];
  const grid = useQuery('residualGrid', { candidate, by }, { unhurried: true }).value;
  const title = names.position;
  const figure = useMemo(
    () =>
      grid && residualHeatmap(words, grid, { title, segmentName: (level) => levelName(words, split, level) }),
    [grid, split, title, words],
  );
  if (!figure) return <div className="card" />;
  const options = comparison.dimensions.map((value) => ({
    value,
    label: words.t(`graduation.across.${value}`),
  }));
  return (
    <ChartCard
      title={words.t(`graduation.heatmap.${crude.scale}`)}
      figure={figure}
      height={height}
      actions={
        <Select bare label={words.t('graduation.across')} options={options} value={by} onChange={setBy} />
      }
    />
  );
}

export function ResidualCards({ scene }: { scene: Scene }) {
  const words = useWords();
  const { entry, names, crude, comparison } = scene;
  if (!entry?.assessment) return null;
  const { candidate, assessment } = entry;
  return (
    <div className="columns">
      <ChartCard
        title={words.t(`graduation.residuals.${crude.scale}`)}
        figure={residualBars(words, assessment.rows, {
          colour: seriesColour(candidate.colour),
          title: names.position,
        })}
        height={height}
      />
      {comparison.dimensions.length > 0 && <HeatmapCard scene={scene} candidate={candidate.id} />}
    </div>
  );
}
