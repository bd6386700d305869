import { useMemo } from 'react';
import { closures } from '../../engine/finishing/closures/registry';
import type { TableRow } from '../../engine/tables/rows';
import type { LifeTable } from '../../engine/tables/table';
import { lifeColumns } from '../../figures/finishing/columns';
import { tablePreview } from '../../figures/tables/preview';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import { Select } from '../controls/choices';
import type { Column } from '../controls/DataTable';
import { Notices } from '../controls/Notices';
import { SettingsForm } from '../controls/SettingsForm';
import { TableCard } from '../controls/TableCard';
import { StepLayout } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { edit, useStudy } from '../state/study';
import { TablePicker } from './TablePicker';

function Panel({ pivot }: { pivot?: number }) {
  const { t } = useWords();
  const reference = useStudy((study) => study.graduation.reference);
  const { method, settings } = useStudy((study) => study.finishing.closure);
  const closure = closures.find(({ id }) => id === method);
  const methods = closures.map(({ id }) => ({ value: id, label: t(`closure.${id}`) }));
  return (
    <>
      <TablePicker
        label={t('table.lone')}
        value={reference}
        onChange={(choice) => edit((study) => (study.graduation.reference = choice))}
      />
      <Select
        label={t('table.closure')}
        options={[{ value: 'none', label: t('common.none-feminine') }, ...methods]}
        value={closure?.id ?? 'none'}
        onChange={(id) =>
          edit((study) => Object.assign(study.finishing.closure, { method: id, settings: {} }))
        }
      />
      {closure && (
        <SettingsForm
          owner={`closure.${closure.id}`}
          declared={closure.settings}
          values={settings}
          found={pivot === undefined ? undefined : { pivot }}
          onChange={(key, value) => edit((study) => (study.finishing.closure.settings[key] = value), key)}
        />
      )}
    </>
  );
}

function Functions({ kind, rows }: { kind: LifeTable['kind']; rows: TableRow[] }) {
  const words = useWords();
  const columns = useMemo((): Column<TableRow>[] => {
    const life = lifeColumns(words, { measure: 'death', scale: 'age', unit: 'year' });
    if (kind === 'period') return life;
    const [key, header] =
      kind === 'select'
        ? (['duration', 'table.header.duration'] as const)
        : (['generation', 'table.generation'] as const);
    return [{ header: words.t(header), value: (row) => row[key] ?? null, show: (row) => row[key] }, ...life];
  }, [kind, words]);
  return (
    <TableCard title={words.t('finishing.table')} columns={columns} rows={rows} position={(row) => row.age} />
  );
}

/** The Final table step of a study that holds a table and no data, as `qxlab table --save` writes it. */
export function LoneTableScreen() {
  const words = useWords();
  const query = useQuery('loneTable');
  return (
    <StepLayout panel={<Panel pivot={query.value?.pivot} />}>
      <Answered query={query}>
        {({ table, rows, warnings }) => (
          <>
            <ChartCard
              title={table.name}
              figure={tablePreview(words, table)}
              height="clamp(280px, 42vh, 460px)"
            />
            <Notices notices={warnings} />
            <Functions kind={table.kind} rows={rows} />
          </>
        )}
      </Answered>
    </StepLayout>
  );
}
