import type { Ranking, Trial } from '../../../study/graduation/trials';
import { Button } from '../../controls/Button';
import type { Column } from '../../controls/DataTable';
import { Verdict } from '../../controls/panel';
import { TableCard } from '../../controls/TableCard';
import { useWords } from '../../state/language';
import { useStudy } from '../../state/study';
import { goTo } from '../../state/view';
import { addCandidate, selectCandidate } from '../candidates';
import { candidateFor, trialName } from './trial-names';

interface TrialsTableProps {
  trials: Trial[];
  ranking: Ranking;
  selected: Trial;
  onSelect(trial: Trial): void;
}

function openCandidate(id: string): void {
  selectCandidate(id);
  goTo('graduation');
}

export function TrialsTable({ trials, ranking, selected, onSelect }: TrialsTableProps) {
  const words = useWords();
  const { t } = words;
  const candidates = useStudy((study) => study.graduation.candidates);
  const nameOf = ({ specification }: Trial) => trialName(words, specification);

  function checksOf({ fit, failedTests, thin }: Trial) {
    if (!fit) return { tone: 'bad', text: t('graduation.no-fit') } as const;
    const [first, ...others] = failedTests;
    if (first)
      return {
        tone: 'bad',
        text:
          others.length > 0
            ? t('trials.and-others', { test: `test.${first}`, count: others.length })
            : t(`test.${first}`),
      } as const;
    return thin
      ? ({ tone: 'neutral', text: t('verdict.thin') } as const)
      : ({ tone: 'good', text: t('trials.none-failed') } as const);
  }

  function adder(trial: Trial) {
    if (!trial.fit) return null;
    const added = candidateFor(candidates, trial.specification);
    // It stays the same button once used, so that the keyboard's focus is not lost.
    return (
      <Button
        look={added ? 'link' : 'plain'}
        aria-label={t(added ? 'trials.added-named' : 'trials.add-named', { name: nameOf(trial) })}
        onClick={() => (added ? openCandidate(added.id) : addCandidate(trial.specification))}
      >
        {t(added ? 'trials.added' : 'trials.add')}
      </Button>
    );
  }

  const columns: Column<Trial>[] = [
    {
      header: t('graduation.column.model'),
      text: true,
      value: nameOf,
      show: (trial) => (
        <button type="button" className="candidate" aria-pressed={trial === selected}>
          {nameOf(trial)}
        </button>
      ),
    },
    {
      header: t('graduation.column.parameters'),
      value: ({ fit }) => fit?.effectiveParameters ?? null,
      decimals: 1,
    },
    { header: t(`trials.ranking.${ranking}`), value: ({ score }) => score, decimals: 1 },
    { header: 'Δ', hint: t('trials.excess'), value: ({ excess }) => excess, decimals: 1 },
    {
      header: t('trials.failed-tests'),
      text: true,
      value: (trial) => trial.failedTests.map((id) => t(`test.${id}`)).join(', ') || checksOf(trial).text,
      show: (trial) => <Verdict tone={checksOf(trial).tone}>{checksOf(trial).text}</Verdict>,
    },
    {
      header: t('trials.in-study'),
      value: ({ specification }) => t(candidateFor(candidates, specification) ? 'common.yes' : 'common.no'),
      show: adder,
    },
  ];
  return (
    <TableCard
      title={t('trials.title')}
      columns={columns}
      rows={trials}
      maxHeight={372}
      onSelect={onSelect}
      isSelected={(trial) => trial === selected}
    />
  );
}
