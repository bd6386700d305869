import { useMemo } from 'react';
import type { ModelFit, ModelStatistics } from '../../engine/projection/model';
import { projectionModels } from '../../engine/projection/models/registry';
import { modelName } from '../../figures/projection/names';
import { parameterFigures } from '../../figures/projection/parameters';
import {
  residualAxes,
  residualLimit,
  residualProfile,
  residualSurface,
} from '../../figures/projection/surfaces';
import type { ByModel } from '../../study/projection/stages';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import { Button } from '../controls/Button';
import type { Column } from '../controls/DataTable';
import { MenuButton } from '../controls/MenuButton';
import { Callout } from '../controls/Notices';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useModelColumn } from './model-column';
import { editProjection, useProjection } from './section';
import { LinkToProjectionData } from './shared';

type Row = ByModel<ModelFit>;

const succeeded = (rows: Row[]) => rows.flatMap(({ outcome }) => (outcome.ok ? [outcome.value] : []));

function Comparison({ rows }: { rows: Row[] }) {
  const words = useWords();
  const { t } = words;
  const { chosen, models } = useProjection();
  const fits = succeeded(rows);
  const statistic = (header: string, key: keyof ModelStatistics): Column<Row> => ({
    header,
    value: ({ outcome }) => (outcome.ok ? outcome.value.statistics[key] : null),
    decimals: 0,
  });
  const criterion = (header: string, key: 'aic' | 'bic'): Column<Row> => {
    const least = Math.min(...fits.map(({ statistics }) => statistics[key]));
    const column = statistic(header, key);
    const text = (row: Row) => words.number(column.value(row) as number | null, 0);
    return {
      ...column,
      show: (row) => (column.value(row) === least ? <strong>{text(row)}</strong> : text(row)),
    };
  };
  const remarks = ({ outcome }: Row) =>
    (outcome.ok ? outcome.value.warnings : [outcome.failure]).map(words.notice).join(' ');
  const columns: Column<Row>[] = [
    useModelColumn(),
    statistic(t('projection.parameters'), 'effectiveParameters'),
    statistic(t('projection.deviance'), 'deviance'),
    criterion('AIC', 'aic'),
    criterion('BIC', 'bic'),
    {
      header: t('projection.models.remarks'),
      text: true,
      value: remarks,
      show: (row) => (
        <span title={remarks(row)}>
          {!row.outcome.ok
            ? t('projection.models.failed')
            : row.outcome.value.warnings.length > 0 &&
              t('projection.models.warnings', { count: row.outcome.value.warnings.length })}
        </span>
      ),
    },
    {
      header: '',
      value: () => null,
      show: ({ model }) =>
        model !== chosen && (
          <Button
            icon="close"
            aria-label={t('projection.models.remove', { model: modelName(words, model) })}
            onClick={() => editProjection({ models: models.filter((id) => id !== model) })}
          />
        ),
    },
  ];
  const others = projectionModels.map(({ id }) => id).filter((id) => id !== chosen && !models.includes(id));
  const additions = others.map((id) => ({
    label: modelName(words, id),
    run: () => editProjection({ models: [...models, id] }),
  }));
  return (
    <TableCard
      title={t('projection.models')}
      columns={columns}
      rows={rows}
      isSelected={({ model }) => model === chosen}
      actions={
        others.length > 0 && (
          <>
            <MenuButton actions={additions}>{t('projection.models.add')}</MenuButton>
            <Button onClick={() => editProjection({ models: [...models, ...others] })}>
              {t('projection.models.all')}
            </Button>
          </>
        )
      }
    >
      {new Set(fits.map(({ statistics }) => statistics.cells)).size > 1 && (
        <Callout>{t('projection.models.unlike')}</Callout>
      )}
    </TableCard>
  );
}

function Diagnostics({ fit }: { fit: ModelFit }) {
  const words = useWords();
  return (
    <>
      <h2 className="eyebrow">{modelName(words, fit.model)}</h2>
      <div className="gallery">
        {parameterFigures(words, fit).map((chart) => (
          <ChartCard key={chart.title} height={150} {...chart} />
        ))}
      </div>
      <div className="gallery">
        {residualAxes.map((by) => (
          <ChartCard
            key={by}
            title={words.t(`projection.residuals.${by}`)}
            height={150}
            figure={residualProfile(words, fit, by)}
          />
        ))}
      </div>
    </>
  );
}

function Residuals({ rows }: { rows: Row[] }) {
  const words = useWords();
  const charts = useMemo(() => {
    const fits = succeeded(rows);
    const limit = residualLimit(fits);
    return fits.map((fit) => ({
      title: modelName(words, fit.model),
      figure: residualSurface(words, fit, limit),
    }));
  }, [rows, words]);
  return (
    <>
      <h2 className="eyebrow">{words.t('projection.residuals')}</h2>
      <div className={charts.length === 4 ? 'gallery wide' : 'gallery'}>
        {charts.map((chart) => (
          <ChartCard key={chart.title} height={180} {...chart} />
        ))}
      </div>
    </>
  );
}

export function ModelsTab() {
  const { chosen } = useProjection();
  return (
    <Answered query={useQuery('projectionFits')} remedy={<LinkToProjectionData />}>
      {(rows) => {
        const fit = succeeded(rows).find(({ model }) => model === chosen);
        return (
          <>
            <Comparison rows={rows} />
            {fit && <Diagnostics fit={fit} />}
            {succeeded(rows).length > 0 && <Residuals rows={rows} />}
          </>
        );
      }}
    </Answered>
  );
}
