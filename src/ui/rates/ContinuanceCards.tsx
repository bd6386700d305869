import { useState } from 'react';
import { continuanceFigure, continuanceTable } from '../../figures/care/continuance';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import { Checkbox } from '../controls/choices';
import { GridCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useView } from '../state/view';

export function ContinuanceCards() {
  const words = useWords();
  const { t } = words;
  const segment = useView((view) => view.segment);
  const [whole, setWhole] = useState(false);
  return (
    <Answered query={useQuery('continuance')}>
      {(continuance) =>
        continuance && (
          <>
            <ChartCard
              title={t('care.continuance')}
              figure={continuanceFigure(words, continuance, segment)}
              height={320}
            />
            <GridCard
              title={t('care.continuance-table')}
              actions={<Checkbox label={t('care.every-duration')} value={whole} onChange={setWhole} />}
              {...continuanceTable(words, continuance, whole)}
            />
          </>
        )
      }
    </Answered>
  );
}
