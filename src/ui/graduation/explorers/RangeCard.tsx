import { useState } from 'react';
import type { Range } from '../../../engine/experience/observations';
import { rangeErrorText, rangeFigure, type RangeMeasure } from '../../../figures/graduation/range-figure';
import type { RangeErrors } from '../../../study/graduation/explorers';
import type { Candidate } from '../../../study/graduation/section';
import { ChartCard } from '../../charts/ChartCard';
import { Answered } from '../../controls/Answered';
import { Segmented } from '../../controls/choices';
import { useWords } from '../../state/language';
import { useQuery } from '../../state/query';
import { editCandidate } from '../candidates';
import type { Scene } from '../scene';
import { Foot } from './Foot';

interface RangeProps {
  candidate: Candidate;
  scene: Scene;
}

const text = (range: Range) => range.join('–');

function Ranges({ candidate, scene, tried }: RangeProps & { tried: RangeErrors }) {
  const words = useWords();
  const { t } = words;
  const [measure, setMeasure] = useState<RangeMeasure>('own');
  const whole = { range: text(tried.studyRange) };
  const adopt = (range: Range) =>
    editCandidate(candidate.id, (edited) => (edited.range = text(range) === whole.range ? null : range));
  const measures = (['own', 'whole'] as const).map((value) => ({
    value,
    label: t(`explore.ranges.${value}`, whole),
  }));
  const points = tried.errors.map((error) => ({
    label: `${text(error.range)} → ${rangeErrorText(words, measure, error[measure])}`,
    current: text(error.range) === text(scene.range),
    adopt: () => adopt(error.range),
  }));
  return (
    <ChartCard
      title={t('explore.ranges')}
      figure={rangeFigure(words, tried, measure, scene.range)}
      height={210}
      onPick={({ x, y }) => adopt([Number(y), Number(x)])}
      actions={
        <Segmented
          bare
          label={t('explore.ranges.measure')}
          options={measures}
          value={measure}
          onChange={setMeasure}
        />
      }
    >
      <Foot
        note={t(`explore.ranges.${measure}.note`, whole)}
        label={t('explore.adopt-range')}
        points={points}
      />
    </ChartCard>
  );
}

export function RangeCard(props: RangeProps) {
  return (
    <Answered query={useQuery('rangeErrors', props.candidate.id)}>
      {(tried) => <Ranges {...props} tried={tried} />}
    </Answered>
  );
}
