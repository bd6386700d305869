import type { Assessment } from '../../engine/validation/assessment';
import { testFormulas } from '../../engine/validation/formulas';
import type { Column } from '../controls/DataTable';
import { Explanation } from '../controls/Formula';
import { Callout } from '../controls/Notices';
import { Progress } from '../controls/Progress';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import type { Scene } from './scene';

interface Row {
  name: string;
  values: (number | null)[];
  decimals?: number;
}

const times = (factor: number, value: number | null) => (value === null ? null : factor * value);

export function Measures({ scene: { fitted, comparison } }: { scene: Scene }) {
  const words = useWords();
  const { t } = words;
  const hasYears = comparison.dimensions.includes('year');
  const holdOut = useQuery('predictiveDeviances', undefined, { enabled: hasYears });
  const outcomes = fitted.map(({ id }) =>
    holdOut.pending ? undefined : holdOut.value?.find((scored) => scored.id === id)?.outcome,
  );
  const row = (name: string, pick: (assessment: Assessment) => number | null, decimals?: number): Row => ({
    name,
    values: fitted.map(({ assessment }) => pick(assessment)),
    decimals,
  });
  const predicted = outcomes.map((outcome) => (outcome?.ok ? outcome.value : null));
  const rows = [
    row(t('validation.parameters'), ({ statistics }) => statistics.effectiveParameters, 1),
    row(t('validation.log-likelihood'), ({ statistics }) => statistics.logLikelihood, 1),
    row(t('test.deviance'), ({ statistics }) => statistics.deviance, 1),
    row(t('validation.aic'), ({ statistics }) => statistics.aic, 1),
    row(t('validation.bic'), ({ statistics }) => statistics.bic, 1),
    ...(hasYears ? [{ name: t('test.hold-out'), values: predicted, decimals: 1 }] : []),
    row(t('validation.dispersion'), ({ dispersion }) => dispersion, 2),
    row(t('validation.rmse'), ({ rmse }) => times(words.rateFactor, rmse), 3),
    row(t('validation.mape'), ({ mape }) => times(100, mape), 1),
    row(t('validation.r-squared'), ({ rSquared }) => rSquared, 3),
    row(t('validation.fidelity'), ({ fidelity }) => fidelity),
    ...[1, 2, 3].map((order) =>
      row(t('validation.regularity', { order }), ({ regularity }) => regularity[order - 1]),
    ),
  ];
  const columns: Column<Row>[] = [
    { header: t('validation.measure'), value: ({ name }) => name, text: true },
    ...fitted.map(({ name }, index): Column<Row> => ({
      header: name,
      value: ({ values }) => values[index],
      show: ({ values, decimals }) => words.number(values[index], decimals),
    })),
  ];
  const unscored = outcomes.flatMap((outcome, index) =>
    outcome && !outcome.ok
      ? [t('validation.not-scored', { name: fitted[index].name, reason: words.notice(outcome.failure) })]
      : [],
  );
  return (
    <TableCard title={t('validation.measures')} columns={columns} rows={rows} maxHeight={520}>
      {holdOut.pending && <Progress progress={holdOut.progress} onCancel={holdOut.cancel} />}
      {hasYears && <Explanation owner="test.hold-out" formula={testFormulas['hold-out']} />}
      {[...unscored, ...(holdOut.failure ? [words.notice(holdOut.failure)] : [])].map((sentence) => (
        <Callout key={sentence} tone="note">
          {sentence}
        </Callout>
      ))}
    </TableCard>
  );
}
