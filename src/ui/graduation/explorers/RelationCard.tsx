import { relationFigure } from '../../../figures/graduation/relation-figure';
import { seriesColour } from '../../../figures/theme';
import type { Candidate } from '../../../study/graduation/section';
import { ChartCard } from '../../charts/ChartCard';
import { Answered } from '../../controls/Answered';
import { useWords } from '../../state/language';
import { useQuery } from '../../state/query';
import { editCandidate } from '../candidates';
import type { Scene } from '../scene';
import { Foot } from './Foot';

export function RelationCard({ candidate, scene: { range, names } }: { candidate: Candidate; scene: Scene }) {
  const words = useWords();
  const { model } = candidate;
  const [first, last] = range;
  const endAt = (position: number) =>
    editCandidate(
      candidate.id,
      (edited) => (edited.range = position < (first + last) / 2 ? [position, last] : [first, position]),
    );
  return (
    <Answered query={useQuery('relation', candidate.id)}>
      {(points) => (
        <ChartCard
          title={words.t(`model.${model}.relation`)}
          figure={relationFigure(words, {
            model,
            points,
            range,
            names,
            colour: seriesColour(candidate.colour),
          })}
          height={260}
          onPick={({ customdata }) => typeof customdata === 'number' && endAt(customdata)}
        >
          <Foot
            note={words.t('explore.relation.note')}
            label={words.t('explore.adopt-end')}
            points={points.map(({ position }) => ({
              label: `${names.position} ${position}`,
              current: false,
              adopt: () => endAt(position),
            }))}
          />
        </ChartCard>
      )}
    </Answered>
  );
}
