import { annuitantRows, type AnnuitantRow } from '../../figures/projection/annuitants';
import {
  distributionFigure,
  generationCurves,
  positioningFigure,
  tableExtent,
} from '../../figures/projection/tables';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import type { Column } from '../controls/DataTable';
import { Notices } from '../controls/Notices';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useProjection } from './section';
import { LinkToProjectionData } from './shared';
import { TableActions } from './TableActions';

function Annuitants() {
  const words = useWords();
  const { t } = words;
  return (
    <Answered query={useQuery('projectionAnnuitants')}>
      {(annuitants) => {
        const { age, year } = annuitants;
        const { headers, rows } = annuitantRows(words, annuitants);
        const columns = headers.map((header, place): Column<AnnuitantRow> => ({
          header,
          value: (row) => row[place],
          text: place < 2,
          decimals: 2,
        }));
        return (
          <>
            <div className="columns">
              {(['expectancy', 'annuity'] as const).map((measure) => (
                <ChartCard
                  key={measure}
                  title={t(`projection.${measure}`, { age })}
                  figure={distributionFigure(words, annuitants, measure)}
                  height={170}
                />
              ))}
            </div>
            <TableCard title={t('projection.annuitants', { age, year })} columns={columns} rows={rows} />
          </>
        );
      }}
    </Answered>
  );
}

export function TablesTab() {
  const words = useWords();
  const { t } = words;
  const { positioned } = useProjection();
  const positioning = useQuery('projectionPositioning', undefined, { enabled: positioned }).value;
  return (
    <Answered query={useQuery('projectionTable', positioned)} remedy={<LinkToProjectionData />}>
      {(closed) => (
        <>
          <ChartCard
            title={t(positioned ? 'projection.table.positioned' : 'projection.table.population')}
            figure={generationCurves(words, closed.table, closed.pivot)}
            height={250}
            actions={<TableActions />}
          >
            <p className="muted small">{tableExtent(words, closed)}</p>
            <Notices notices={closed.warnings} />
          </ChartCard>
          <Annuitants />
          {positioning && (
            <ChartCard
              title={t('projection.positioning.chart', {
                first: positioning.years[0],
                last: positioning.years[1],
              })}
              figure={positioningFigure(words, positioning)}
            />
          )}
        </>
      )}
    </Answered>
  );
}
