import { useState } from 'react';
import { inRateUnit } from '../../figures/figure';
import type { Names } from '../../figures/names';
import { triangleFigure } from '../../figures/rates/triangle-figure';
import { ChartCard } from '../charts/ChartCard';
import { Segmented } from '../controls/choices';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';

export function TriangleCard({ names }: { names: Names }) {
  const words = useWords();
  const { t } = words;
  const [shown, setShown] = useState<'rate' | 'events' | 'exposure'>('rate');
  const triangle = useQuery('triangle').value;
  if (!triangle) return null;
  const options = [
    { value: 'rate', label: t('triangle.rate') },
    { value: 'events', label: names.events },
    { value: 'exposure', label: t('data.exposure') },
  ] as const;
  const cells = shown === 'rate' ? triangle.rate.map((row) => inRateUnit(words, row)) : triangle[shown];
  return (
    <ChartCard
      title={t('triangle.title')}
      figure={triangleFigure(words, triangle, cells, names.position)}
      height={320}
      actions={
        <Segmented bare label={t('triangle.shows')} options={options} value={shown} onChange={setShown} />
      }
    />
  );
}
