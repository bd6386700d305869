import type { Assessment } from '../../engine/validation/assessment';
import type { Words } from '../../i18n/words';
import type { Column } from '../controls/DataTable';
import { Verdict } from '../controls/panel';
import type { Entry, Scene } from './scene';

/** The comparison has too many columns for one screen, so it shows one set at a time. */
export const columnSets = ['tests', 'closeness', 'bands'] as const;
export type ColumnSet = (typeof columnSets)[number];

type Pick = (assessment: Assessment) => number | null | undefined;

function figureColumn(words: Words, key: string, pick: Pick, decimals?: number): Column<Entry> {
  const hint = words.has(`graduation.column.${key}.hint`)
    ? words.t(`graduation.column.${key}.hint`)
    : undefined;
  const value = ({ assessment }: Entry) => (assessment && pick(assessment)) ?? null;
  const show = decimals === undefined ? (entry: Entry) => words.significant(value(entry), 3) : undefined;
  return { header: words.t(`graduation.column.${key}`), hint, value, decimals, show };
}

function ratioColumn(words: Words, header: string, pick: Pick): Column<Entry> {
  const value = ({ assessment }: Entry) => (assessment && pick(assessment)) ?? null;
  return { header, value, show: (entry) => words.percent(value(entry)) };
}

function chiSquareColumn(words: Words): Column<Entry> {
  return {
    ...figureColumn(words, 'test', ({ tests }) =>
      tests['chi-square'].verdict === 'thin' ? null : tests['chi-square'].pValue,
    ),
    show({ assessment }) {
      if (!assessment) return <Verdict tone="bad">{words.t('graduation.no-fit')}</Verdict>;
      const { verdict, pValue } = assessment.tests['chi-square'];
      if (verdict !== 'passes' && verdict !== 'fails')
        return <Verdict tone="neutral">{words.t(`verdict.${verdict}`)}</Verdict>;
      return (
        <Verdict tone={verdict === 'passes' ? 'good' : 'bad'}>
          <span className="unseen">{words.t(`verdict.${verdict}`)}, </span>
          {words.pValue(pValue)}
        </Verdict>
      );
    },
  };
}

function bandColumns(words: Words, { comparison }: Scene): Column<Entry>[] {
  const bands = comparison.candidates.flatMap(({ assessment }) => assessment?.actualExpectedByBand ?? []);
  const labels = [...new Set(bands.map(({ band }) => band.join('–')))].sort(
    (first, second) => parseInt(first) - parseInt(second),
  );
  return labels.map((label) =>
    ratioColumn(
      words,
      label,
      (assessment) => assessment.actualExpectedByBand.find(({ band }) => band.join('–') === label)?.ratio,
    ),
  );
}

export function comparisonColumns(words: Words, scene: Scene, set: ColumnSet): Column<Entry>[] {
  const overall = (header: string) =>
    ratioColumn(words, words.t(header), ({ actualExpected }) => actualExpected.ratio);
  if (set === 'bands') return [overall('common.total'), ...bandColumns(words, scene)];
  if (set === 'closeness')
    return [
      figureColumn(words, 'deviance', ({ statistics }) => statistics.deviance, 1),
      figureColumn(words, 'aic', ({ statistics }) => statistics.aic, 1),
      figureColumn(words, 'bic', ({ statistics }) => statistics.bic, 1),
      figureColumn(words, 'fidelity', ({ fidelity }) => fidelity),
      figureColumn(words, 'regularity', ({ regularity }) => regularity[0]),
      figureColumn(words, 'outside', ({ outsideBand }) => outsideBand.length, 0),
    ];
  return [
    {
      header: scene.names.positions,
      value: ({ fit }) => fit && `${fit.positions[0]}–${fit.positions.at(-1)}`,
    },
    figureColumn(words, 'parameters', ({ statistics }) => statistics.effectiveParameters, 1),
    {
      header: 'ΔAIC',
      hint: words.t('graduation.column.delta-aic.hint'),
      value: (entry) => entry.deltaAic,
      decimals: 1,
    },
    figureColumn(words, 'chi-square', ({ tests }) => tests['chi-square'].statistic, 1),
    chiSquareColumn(words),
    overall('graduation.column.actual-expected'),
  ];
}
