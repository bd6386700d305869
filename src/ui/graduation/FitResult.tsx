import type { Fit } from '../../engine/graduation/fit';
import { Notices } from '../controls/Notices';
import { Facts, Fold, Section, type Fact } from '../controls/panel';
import { useWords } from '../state/language';
import type { Entry, Scene } from './scene';

function Parameters({ parameters }: Pick<Fit, 'parameters'>) {
  const words = useWords();
  const facts = parameters.map(({ name, value, standardError }): Fact => [
    name,
    <>
      {words.significant(value)}
      {standardError !== null && <span className="muted"> ± {words.significant(standardError, 2)}</span>}
    </>,
  ]);
  return (
    <Fold title={words.t('graduation.parameters')}>
      <Facts facts={facts} />
    </Fold>
  );
}

export function FitResult({ entry, scene: { names } }: { entry: Entry; scene: Scene }) {
  const words = useWords();
  const { t } = words;
  if (entry.failure) return <Notices notices={[entry.failure]} tone="failure" />;
  const { fit, assessment } = entry;
  const { actualExpected, outsideBand, rows, shape } = assessment;
  return (
    <Section title={t('common.result')}>
      <Facts
        facts={[
          [t('graduation.effective-parameters'), words.number(fit.effectiveParameters, 1)],
          [
            t('graduation.actual-expected'),
            `${words.number(actualExpected.deaths, 0)} / ${words.number(actualExpected.expected, 1)}`,
          ],
          [
            t('graduation.outside', { positions: names.positions }),
            t('common.of', { part: outsideBand.length, whole: rows.length }),
          ],
          shape.rises !== null && [t('graduation.rises'), t(shape.rises ? 'common.yes' : 'common.no')],
        ]}
      />
      {fit.parameters.length > 0 && <Parameters parameters={fit.parameters} />}
      <Notices notices={fit.warnings} />
    </Section>
  );
}
