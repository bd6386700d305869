import type { ReactNode } from 'react';
import type { Setting } from '../../engine/settings';
import { comparedName } from '../../figures/valuation/names';
import { bestEstimateTable, comparedTables } from '../../study/valuation/choices';
import { Answered } from '../controls/Answered';
import type { Column } from '../controls/DataTable';
import { SettingsForm } from '../controls/SettingsForm';
import { useWords } from '../state/language';
import type { Query } from '../state/query';
import { useStudy } from '../state/study';
import { addressOf } from '../state/view';
import { setterOf } from './actions';

export function moneyColumn<Row>(header: string, value: (row: Row) => number | null): Column<Row> {
  return { header, value, decimals: 0 };
}

export function PoliciesLink() {
  return <a href={addressOf('valuation', 'policies')}>{useWords().t('valuation.see-policies')}</a>;
}

/** A result that rests on the policies, with the way to them when they are at fault. */
export function Valued<Value>({
  query,
  children,
}: {
  query: Query<Value>;
  children(value: Value): ReactNode;
}) {
  const ofPolicies = /^(polic|column|date-order|decimal|lines|file|source)/.test(query.failure?.code ?? '');
  const { t } = useWords();
  const toLaws = query.failure?.code.startsWith('care-') && (
    <a href={addressOf('valuation', 'care')}>{t('care.see-laws')}</a>
  );
  return (
    <Answered query={query} remedy={ofPolicies ? <PoliciesLink /> : toLaws}>
      {children}
    </Answered>
  );
}

interface FormProps {
  group: Parameters<typeof setterOf>[0];
  owner: string;
  declared: readonly Setting[];
  rare?: ReactNode;
}

export function Form({ group, ...form }: FormProps) {
  const values = useStudy((study) => study.valuation[group]);
  return (
    <div className="stack valuation-form">
      <SettingsForm {...form} values={values ?? {}} onChange={setterOf(group)} />
    </div>
  );
}

export function useComparedTables() {
  const words = useWords();
  return comparedTables(useStudy((study) => study)).map((table) => ({
    ...table,
    name: comparedName(words, table),
  }));
}

export const useBestEstimateName = () => bestEstimateTable(useComparedTables()).name;
