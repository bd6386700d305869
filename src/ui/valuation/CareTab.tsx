import { quotedBenefit } from '../../engine/valuation/care/summary';
import { careFacts, lawFigures, tariffTable } from '../../figures/care/laws';
import { money } from '../../figures/valuation/names';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import { Tiles } from '../controls/panel';
import { GridCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';

export function CareTab() {
  const words = useWords();
  const { t } = words;
  const laws = useQuery('careLaws').value;
  const query = useQuery('careSummary');
  const summary = query.failure ? null : query.value;
  return (
    <>
      {summary && (
        <Tiles facts={careFacts(words, summary).map(([name, amount]) => [name, money(words, amount)])} />
      )}
      <div className="columns">
        {lawFigures(words, laws ?? []).map((chart) => (
          <ChartCard key={chart.title} {...chart} height={290} />
        ))}
      </div>
      <Answered query={query}>
        {(found) =>
          found && (
            <GridCard
              title={t('care.tariff', { benefit: money(words, quotedBenefit) })}
              {...tariffTable(words, found)}
            >
              <p className="muted small">{t('care.tariff-text')}</p>
            </GridCard>
          )
        }
      </Answered>
    </>
  );
}
