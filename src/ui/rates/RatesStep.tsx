import { useState } from 'react';
import type { CrudeRate } from '../../engine/experience/observations';
import { usualScale, type RateScale } from '../../figures/figure';
import { namesOf } from '../../figures/names';
import { ratesFigure } from '../../figures/rates/rates-figure';
import { survivalFigure } from '../../figures/rates/survival-figure';
import type { QueryResult } from '../../workers/study-client';
import { ChartCard, ScaleToggle } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import type { Column } from '../controls/DataTable';
import { Verdict } from '../controls/panel';
import { TableCard } from '../controls/TableCard';
import { LinkToData, NeedsData } from '../frame/NeedsData';
import { StepLayout } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { ContinuanceCards } from './ContinuanceCards';
import { RatesPanel } from './RatesPanel';
import { TriangleCard } from './TriangleCard';

type Crude = QueryResult<'crudeRates'>;

function RatesTable({ crude }: { crude: Crude }) {
  const words = useWords();
  const { t } = words;
  const names = namesOf(words, crude);
  const rate = (key: 'q' | 'lower' | 'upper' | 'bandLower' | 'bandUpper'): Column<CrudeRate> => ({
    header: t(`rates.column.${key}`),
    value: (row) => (row[key] === null ? null : words.rateFactor * row[key]),
    decimals: 3,
  });
  const enough = (row: CrudeRate) => t(row.sufficient ? 'common.yes' : 'common.no');
  const columns: Column<CrudeRate>[] = [
    { header: names.position, value: (row) => row.position, text: true },
    {
      header: names.events,
      value: (row) => row.deaths,
      decimals: crude.rows.every((row) => Number.isInteger(row.deaths)) ? 0 : 1,
    },
    { header: t('rates.column.central'), value: (row) => row.centralExposure, decimals: 1 },
    { header: t('rates.column.initial'), value: (row) => row.initialExposure, decimals: 1 },
    ...(['q', 'lower', 'upper', 'bandLower', 'bandUpper'] as const).map(rate),
    {
      header: t('rates.column.credibility'),
      value: (row) => row.credibility,
      decimals: 2,
      hint: t('rates.credibility-hint'),
    },
    {
      header: t('rates.column.sufficient'),
      value: enough,
      show: (row) => <Verdict tone={row.sufficient ? 'good' : 'neutral'}>{enough(row)}</Verdict>,
    },
  ];
  return (
    <TableCard
      title={t('rates.table')}
      columns={columns}
      rows={crude.rows}
      position={(row) => row.position}
      maxHeight={330}
    />
  );
}

function RatesCards({ crude }: { crude: Crude }) {
  const words = useWords();
  const [scale, setScale] = useState<RateScale>(usualScale(crude));
  const isContinuance = crude.measure === 'dependency-exit' && crude.scale === 'duration';
  const reference = useQuery('fittingReference').value?.q ?? null;
  const names = namesOf(words, crude);
  return (
    <>
      {isContinuance && <ContinuanceCards />}
      <ChartCard
        title={words.t('step.rates')}
        figure={ratesFigure(words, { crude, reference, curves: [], view: 'rates', scale, names })}
        height="clamp(330px, 44vh, 560px)"
        actions={<ScaleToggle value={scale} onChange={setScale} />}
      />
      <TriangleCard names={names} />
      <RatesTable crude={crude} />
      {!isContinuance && crude.survival.length > 1 && (
        <ChartCard
          title={words.t('rates.survival-from', { position: crude.survival[0].position - 1 })}
          figure={survivalFigure(words, crude.survival, names)}
        />
      )}
    </>
  );
}

function Rates() {
  const query = useQuery('crudeRates');
  return (
    <StepLayout panel={<RatesPanel crude={query.value} />}>
      <Answered query={query} remedy={<LinkToData />}>
        {(crude) => <RatesCards crude={crude} />}
      </Answered>
    </StepLayout>
  );
}

export default function RatesStep() {
  return (
    <NeedsData>
      <Rates />
    </NeedsData>
  );
}
