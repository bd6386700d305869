import { useState } from 'react';
import { describeExclusion } from '../../figures/valuation/names';
import { Answered } from '../controls/Answered';
import { Button } from '../controls/Button';
import { Card, Empty } from '../controls/Card';
import { Select } from '../controls/choices';
import { TextField } from '../controls/fields';
import { Facts, Tiles } from '../controls/panel';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { downloadPolicies } from './actions';
import { PolicyCard } from './PolicyCard';
import { moneyColumn, useComparedTables } from './shared';

const mostValuedListed = 1000;
const mostExcludedListed = 20_000;

function Listed({ count, table }: { count: number; table: number }) {
  const words = useWords();
  return (
    <>
      {words.t('valuation.first-listed', { count })}{' '}
      <Button look="link" onClick={() => void downloadPolicies(words, table)}>
        {words.t('valuation.download-all')}
      </Button>
    </>
  );
}

function Excluded() {
  const words = useWords();
  const { t } = words;
  const listed = useQuery('excludedPolicies', mostExcludedListed);
  // A reviewer's copy has the counts, though not the policies.
  const enabled = listed.failure?.code === 'source-missing';
  const stored = useQuery('valuations', undefined, { enabled }).value;
  const value = listed.value ?? (enabled && stored && { ...stored, counts: stored.exclusions, rows: [] });
  if (!value) return null;
  const { read, valued, counts, rows } = value;
  const reasons = (
    <Facts facts={counts.map((count) => [describeExclusion(words, count), words.number(count.count, 0)])} />
  );
  return (
    <>
      <Tiles
        facts={[
          [t('valuation.policies-read'), words.number(read, 0)],
          [t('valuation.policies-valued'), words.number(valued, 0)],
          [t('valuation.policies-excluded'), words.number(read - valued, 0)],
        ]}
      />
      {rows.length === 0 && counts.length > 0 && (
        <Card title={t('valuation.policies-excluded')}>{reasons}</Card>
      )}
      {rows.length > 0 && (
        <TableCard
          title={t('valuation.policies-excluded')}
          rows={rows}
          maxHeight={190}
          columns={[
            { header: t('valuation.line'), value: (row) => row.line, decimals: 0 },
            { header: t('policy-column.id'), value: (row) => row.id, text: true },
            { header: t('valuation.reason'), value: (row) => describeExclusion(words, row), text: true },
          ]}
        >
          {reasons}
          {rows.length < read - valued && (
            <p className="muted small">
              <Listed count={rows.length} table={0} />
            </p>
          )}
        </TableCard>
      )}
    </>
  );
}

export function PoliciesTab() {
  const { t } = useWords();
  const tables = useComparedTables();
  const [wanted, setTable] = useState(0);
  const [search, setSearch] = useState('');
  const [picked, setPicked] = useState<number | null>(null);
  const table = wanted < tables.length ? wanted : 0;
  const query = useQuery('valuedPolicies', { table, search, limit: mostValuedListed });
  const lacking = useQuery('policySource').value?.lacking ?? [];
  if (lacking.length > 0)
    return (
      <Empty
        title={t('valuation.lacking', {
          columns: lacking.map((key) => t(`policy-column.${key}`)).join(', '),
        })}
        text={t('valuation.lacking-text')}
      />
    );
  const options = tables.map(({ name }, value) => ({ value, label: name }));
  const controls = (
    <>
      <TextField
        bare
        label={t('valuation.search')}
        placeholder={t('valuation.search')}
        value={search}
        onChange={setSearch}
      />
      {tables.length > 1 && (
        <Select bare label={t('valuation.table')} options={options} value={table} onChange={setTable} />
      )}
    </>
  );
  return (
    <>
      <Excluded />
      <Answered query={query}>
        {(rows) => {
          const shown = rows.find(({ row }) => row === picked) ?? rows.at(0);
          const link = (policy: (typeof rows)[number]) => (
            <Button look="link" onClick={() => setPicked(policy.row)}>
              {policy.id ?? t('valuation.on-line', { line: policy.line })}
            </Button>
          );
          return (
            <>
              <TableCard<(typeof rows)[number]>
                title={t('valuation.policies-valued')}
                actions={controls}
                rows={rows}
                maxHeight={190}
                onSelect={({ row }) => setPicked(row)}
                isSelected={(policy) => policy === shown}
                columns={[
                  {
                    header: t('valuation.policy'),
                    value: (policy) => policy.id ?? policy.line,
                    show: link,
                    text: true,
                  },
                  { header: t('axis.age'), value: (policy) => policy.age, decimals: 1 },
                  moneyColumn(t('valuation.measure.reserve'), (policy) => policy.reserve),
                  moneyColumn(t('valuation.measure.best-estimate'), (policy) => policy.bestEstimate),
                ]}
              >
                {rows.length === 0 && <p className="muted">{t('valuation.no-match')}</p>}
                {rows.length === mostValuedListed && (
                  <p className="muted small">
                    <Listed count={rows.length} table={table} />{' '}
                  </p>
                )}
              </TableCard>
              {shown && <PolicyCard row={shown.row} table={table} />}
            </>
          );
        }}
      </Answered>
    </>
  );
}
