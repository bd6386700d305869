import type { Assessment, TestId } from '../../engine/validation/assessment';
import { testFormulas } from '../../engine/validation/formulas';
import { Button } from '../controls/Button';
import { Checkbox, Segmented } from '../controls/choices';
import { Explanation } from '../controls/Formula';
import { Callout, Notices } from '../controls/Notices';
import { Facts, PanelTitle, Section } from '../controls/panel';
import { useWords } from '../state/language';
import { edit, useStudy } from '../state/study';
import type { Scene } from './scene';
import { TestVerdict } from './TestVerdict';

const usualLevels = [0.01, 0.05, 0.1];

export function Significance() {
  const words = useWords();
  const significance = useStudy((study) => study.validation.significance);
  const options = [...new Set([...usualLevels, significance])].map((value) => ({
    value,
    label: words.percent(value, usualLevels.includes(value) ? 0 : 1),
  }));
  return (
    <Segmented
      label={words.t('validation.significance')}
      options={options}
      value={significance}
      onChange={(value) => edit((study) => (study.validation.significance = value))}
    />
  );
}

/** The positions at fault, for the checks that have no p-value. */
function faultsOf(test: TestId, { outsideBand, shape }: Assessment): number[] | undefined {
  const faults: Partial<Record<TestId, number[]>> = {
    band: outsideBand,
    rises: shape.fallsAt,
    bounds: shape.outOfBounds,
  };
  return faults[test];
}

function Result({ scene: { selected, names }, test }: { scene: Scene; test: TestId }) {
  const words = useWords();
  const { t } = words;
  const { assessment } = selected;
  const result = assessment.tests[test];
  const { verdict, statistic, degreesOfFreedom } = result;
  const named = `test.${test}.statistic`;
  const faults = faultsOf(test, assessment);
  const share = (positions: number[]) =>
    t('validation.faults', { count: positions.length, total: assessment.rows.length });
  return (
    <Section title={selected.name}>
      <p>
        <TestVerdict result={result} />
      </p>
      <Facts
        facts={[
          !faults && [
            t(words.has(named) ? named : 'validation.statistic'),
            test === 'total-deaths' ? words.percent(statistic) : words.number(statistic),
          ],
          degreesOfFreedom !== null && [t('validation.degrees'), words.significant(degreesOfFreedom, 3)],
          test === 'chi-square' && [t('validation.dispersion'), words.number(assessment.dispersion, 2)],
          test === 'band' && [t('validation.outside-interval'), share(assessment.outsideInterval)],
          test === 'total-deaths' && [t('validation.deaths-outside'), share(assessment.deathsOutside)],
        ]}
      />
      {verdict === 'fails' && (
        <Callout>
          {t(`test.${test}.fails`)}{' '}
          {faults && t('validation.where', { positions: names.positions, list: faults.join(', ') })}
        </Callout>
      )}
      {(verdict === 'thin' || verdict === 'not-applicable') && (
        <Callout tone="note">{t(`verdict.${verdict}.explained`)}</Callout>
      )}
      {!selected.chosen && (
        <Button onClick={() => edit((study) => (study.graduation.chosen = selected.id))}>
          {t('validation.choose')}
        </Button>
      )}
    </Section>
  );
}

export function TestPanel({ scene, test }: { scene: Scene; test: TestId }) {
  const { t } = useWords();
  const pooling = useStudy((study) => study.validation.pooling);
  const { rows, testedCells } = scene.selected.assessment;
  return (
    <>
      <PanelTitle>{t(`test.${test}`)}</PanelTitle>
      <Explanation owner={`test.${test}`} formula={testFormulas[test]} open />
      <Result scene={scene} test={test} />
      <Section title={t('common.settings')}>
        <Significance />
        <Checkbox
          label={t('validation.pooling')}
          value={pooling}
          onChange={(value) => edit((study) => (study.validation.pooling = value))}
        />
        <Facts
          facts={[
            [
              t('validation.cells'),
              t('validation.cells-from', { count: testedCells.length, total: rows.length }),
            ],
          ]}
        />
        <p className="muted small">{t('validation.many-tests')}</p>
      </Section>
      <Notices notices={scene.comparison.notices} />
      {scene.failures.map((sentence) => (
        <Callout key={sentence}>{sentence}</Callout>
      ))}
    </>
  );
}
