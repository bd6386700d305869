import { useMemo, useState } from 'react';
import { usualScale, type RateScale } from '../../figures/figure';
import { candidateName, namesOf } from '../../figures/names';
import { ratesFigure, ratesViews, type RatesView } from '../../figures/rates/rates-figure';
import { seriesColour } from '../../figures/theme';
import { ChartCard, ScaleToggle } from '../charts/ChartCard';
import { Segmented } from '../controls/choices';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { setFittingRange } from './candidates';
import type { Scene } from './scene';

export function RatesCard({
  scene: { crude, comparison, names, selected, range, limits },
}: {
  scene: Scene;
}) {
  const words = useWords();
  const reference = useQuery('fittingReference').value?.q ?? null;
  const [asked, setView] = useState<RatesView>('rates');
  const [scale, setScale] = useState<RateScale>(usualScale(crude));
  const view = asked === 'ratio' && !reference ? 'rates' : asked;
  const selectedId = selected?.id;
  const figure = useMemo(() => {
    const candidates = comparison.candidates.map((entry) => entry.candidate);
    const curves = comparison.candidates.flatMap(({ candidate, fit }) => {
      const name = candidateName(words, candidates, candidate);
      return fit
        ? [{ name, colour: seriesColour(candidate.colour), selected: candidate.id === selectedId, fit }]
        : [];
    });
    return ratesFigure(words, { crude, reference, curves, view, scale, names: namesOf(words, crude) });
  }, [comparison, crude, reference, scale, selectedId, view, words]);
  const views = ratesViews
    .filter((value) => value !== 'ratio' || reference)
    .map((value) => ({
      value,
      label: value === 'deaths' ? names.events : words.t(`graduation.view.${value}`),
    }));
  return (
    <ChartCard
      title={words.t('graduation.chart')}
      figure={figure}
      height="clamp(320px, 39vh, 560px)"
      range={{ value: range, limits, onChange: (moved) => setFittingRange(selected, moved) }}
      actions={
        <>
          <Segmented
            bare
            label={words.t('graduation.view')}
            options={views}
            value={view}
            onChange={setView}
          />
          {view !== 'deaths' && <ScaleToggle value={scale} onChange={setScale} />}
        </>
      }
    />
  );
}
