import { useState } from 'react';
import { isMortalityByAge } from '../../engine/finishing/steps';
import { usualScale, type RateScale } from '../../figures/figure';
import { finalTableFigure } from '../../figures/finishing/final-table';
import { commutationColumns, lifeColumns } from '../../figures/finishing/columns';
import type { FinalTableView } from '../../study/finishing/views';
import { ChartCard, ScaleToggle } from '../charts/ChartCard';
import { Segmented } from '../controls/choices';
import { NumberField } from '../controls/fields';
import { Notices } from '../controls/Notices';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { edit, useStudy } from '../state/study';
import { SlicePicker } from './SlicePicker';

function Functions({ view }: { view: FinalTableView }) {
  const words = useWords();
  const { t } = words;
  const interest = useStudy((study) => study.finishing.interest);
  const [wished, setWished] = useState('life');
  const mortality = isMortalityByAge(view);
  const discounted = mortality && wished === 'commutation';
  const options = ['life', 'commutation'].map((value) => ({ value, label: t(`finishing.columns.${value}`) }));
  const actions = mortality && (
    <>
      {discounted && (
        <NumberField
          label={t('finishing.interest')}
          percent
          min={-0.1}
          max={1}
          step={0.0025}
          value={interest}
          onChange={(rate) => edit((study) => (study.finishing.interest = rate), 'interest')}
        />
      )}
      <Segmented bare label={t('finishing.columns')} options={options} value={wished} onChange={setWished} />
    </>
  );
  return (
    <TableCard<FinalTableView['rows'][number]>
      title={t('finishing.table')}
      actions={actions}
      columns={discounted ? commutationColumns(words) : lifeColumns(words, view)}
      rows={view.rows}
      position={(row) => row.age}
    />
  );
}

export function TableTab({ view }: { view: FinalTableView }) {
  const words = useWords();
  const [scale, setScale] = useState<RateScale>(usualScale(view));
  return (
    <>
      <ChartCard
        title={words.t('finishing.chart')}
        figure={finalTableFigure(words, view, scale)}
        height="clamp(280px, 42vh, 460px)"
        actions={
          <>
            <SlicePicker slice={view.slice} />
            <ScaleToggle value={scale} onChange={setScale} />
          </>
        }
      />
      <Notices notices={view.warnings} />
      <Functions view={view} />
    </>
  );
}
