import { money } from '../../figures/valuation/names';
import type { Candidate } from '../../study/graduation/section';
import { hasFinalTable } from '../../study/valuation/choices';
import type { Column } from '../controls/DataTable';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';

/** Each candidate's reserve against the table in force; no column until the study has policies. */
export function useReserveColumns(wanted: boolean): Column<{ candidate: Candidate }>[] {
  const words = useWords();
  const { t } = words;
  const measure = useStudy((study) => study.valuation.measure);
  const enabled = useStudy((study) => study.valuation.policies !== null && hasFinalTable(study)) && wanted;
  const {
    value: reserves,
    failure,
    pending,
  } = useQuery('candidateReserves', undefined, { enabled, unhurried: true });
  if (!enabled) return [];
  const outcomeOf = ({ id }: Candidate) => reserves?.find((reserve) => reserve.id === id)?.outcome;

  function show({ candidate }: { candidate: Candidate }) {
    const outcome = outcomeOf(candidate);
    if (!outcome?.ok) {
      const cause = outcome?.failure ?? failure;
      return <span title={cause && words.notice(cause)}>{cause ? '–' : '…'}</span>;
    }
    const { amount, current, change, leftOut } = outcome.value;
    const amounts = t('valuation.versus-amounts', {
      amount: money(words, amount),
      current: money(words, current),
    });
    return (
      <span
        aria-busy={pending}
        title={leftOut > 0 ? `${amounts} ${t('valuation.versus-left-out', { count: leftOut })}` : amounts}
      >
        {words.signedPercent(change)}
        {leftOut > 0 && '\u00a0*'}
      </span>
    );
  }

  function value({ candidate }: { candidate: Candidate }) {
    const outcome = outcomeOf(candidate);
    return outcome?.ok && outcome.value.change !== null ? 100 * outcome.value.change : null;
  }

  return [{ header: t(`valuation.versus.${measure}`), hint: t('valuation.versus-hint'), value, show }];
}
