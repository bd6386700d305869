import { testFormulas } from '../../engine/validation/formulas';
import type { Crossing } from '../../engine/validation/shape';
import { crossingSentences } from '../../figures/validation/crossing-text';
import type { QueryResult } from '../../workers/study-client';
import { Explanation } from '../controls/Formula';
import { Callout } from '../controls/Notices';
import { Section, Verdict } from '../controls/panel';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import type { Scene } from './scene';

const mostCrossingsListed = 5;

export function DifferenceTests(props: { difference: QueryResult<'segmentDifference'>; byAmounts: boolean }) {
  const words = useWords();
  const { t } = words;
  const { difference, byAmounts } = props;
  if (!difference) return <Callout tone="note">{t('segments.single')}</Callout>;
  const onLives = difference.from === 'lives';
  const tests = [
    ...(onLives ? [['log-rank', 'logRank'] as const] : []),
    [onLives ? 'cox' : 'poisson', 'likelihoodRatio'] as const,
  ];
  return (
    <Section title={t('segments.difference')}>
      {tests.map(([id, key]) => {
        const [test, verdict] = [difference[key], difference.verdicts[key]];
        return (
          <div key={id}>
            <h4 className="check-name">{t(`test.${id}`)}</h4>
            <p>
              {t(`verdict.${verdict}`)}{' '}
              {test && verdict !== 'thin' && (
                <span className="evidence">
                  χ² = {words.number(test.statistic, 1)}, {words.pValue(test.pValue)}
                </span>
              )}
            </p>
            <div className="small">
              <Explanation owner={`test.${id}`} formula={testFormulas[id]} />
            </div>
          </div>
        );
      })}
      {byAmounts && onLives && <Callout tone="note">{t('segments.by-lives')}</Callout>}
    </Section>
  );
}

function CrossingVerdict({ title, crossings }: { title: string; crossings: Crossing[] }) {
  const { t } = useWords();
  const count = crossings.filter(({ crossesAt }) => crossesAt.length > 0).length;
  const from = Math.max(...crossings.map(({ shared }) => shared?.[0] ?? Infinity));
  const to = Math.min(...crossings.map(({ shared }) => shared?.[1] ?? -Infinity));
  const clear =
    crossings.length > 0 && from < to ? (
      <Verdict tone="good">{t('segments.no-crossing', { from, to })}</Verdict>
    ) : (
      <Verdict tone="neutral">{t('segments.no-overlap')}</Verdict>
    );
  return (
    <div>
      <h4 className="check-name">{title}</h4>
      {count === 0 ? clear : <Verdict tone="bad">{t('segments.cross', { count })}</Verdict>}
    </div>
  );
}

export function CrossingCheck({ scene, crossings }: { scene: Scene; crossings: Crossing[] }) {
  const words = useWords();
  const { t } = words;
  const final = useQuery('finalCrossings', scene.selected.id).value;
  const sentences = crossingSentences(words, [...crossings, ...(final ?? [])], (segment) =>
    scene.keyName('segment', segment),
  ).slice(0, mostCrossingsListed);
  return (
    <Section title={t('segments.crossing')}>
      <CrossingVerdict title={t('segments.fitted-curves')} crossings={crossings} />
      {final && <CrossingVerdict title={t('segments.final-tables')} crossings={final} />}
      {sentences.length > 0 && <Callout>{[...sentences, t('segments.cross-remedy')].join(' ')}</Callout>}
    </Section>
  );
}
