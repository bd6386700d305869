import type { Data } from 'plotly.js';
import {
  continuanceCurve,
  heldRate,
  careLawKinds,
  lawSexes,
  type Law,
  type CareLawKind,
  type LawRow,
} from '../../engine/valuation/care/laws';
import type { CareSummary } from '../../engine/valuation/care/summary';
import type { Words } from '../../i18n/words';
import { kindOfSlot, type LawChoice, type LawSlot } from '../../study/valuation/care-section';
import { axis, figure, perMille, rateAxis, type Figure } from '../figure';
import { seriesColour } from '../theme';

export type SlotLaw = { slot: LawSlot; law: Law };

/** A column of names, then whole numbers. */
export interface Grid {
  headers: string[];
  rows: (string | number | null)[][];
}

export function describeLaw(words: Words, choice: LawChoice): string {
  const name = words.t(`care.source.${choice.kind}`);
  if (choice.kind === 'constant') return `${name} · ${words.significant(choice.intensity, 6)}`;
  if (choice.kind === 'imported') return choice.files.map((file) => file.name).join(' / ');
  return choice.kind === 'experience' && choice.segment !== null ? `${name} · ${choice.segment}` : name;
}

/** The ages at entry that a row of continuance serves; blank if it serves them all. */
function bandOf({ rows }: Law, { sex, age }: LawRow): string {
  const ages = rows.filter((row) => row.sex === sex).map((row) => row.age);
  const next = Math.min(...ages.filter((other) => other > age));
  if (ages.length === 1) return '';
  if (next === Infinity) return `${age}+`;
  return next === age + 1 ? String(age) : `${age}–${next - 1}`;
}

function line(words: Words, slot: LawSlot, { sex }: LawRow, band: string, colour: number) {
  const parts = [
    slot.startsWith('partial') && words.t('care.partial'),
    sex !== 'all' && words.t(`names.sex.${sex}`),
    band,
  ];
  return {
    type: 'scatter',
    mode: 'lines',
    name: parts.filter(Boolean).join(' · ') || words.t('care.everyone'),
    line: { color: seriesColour(colour), width: 2, dash: sex === 'female' ? 'dash' : 'solid' },
  } as const;
}

const chartedAges = Array.from({ length: 61 }, (_, index) => 45 + index);
const chartedMonths = 120;
const mostBands = 4;

function incidenceFigure(words: Words, laws: SlotLaw[]): Figure {
  const data = laws
    .flatMap(({ slot, law }) => law.rows.map((row) => ({ slot, row })))
    .map(({ slot, row }, index): Data => ({
      ...line(words, slot, row, '', index),
      x: chartedAges,
      y: perMille(chartedAges.map((age) => heldRate(row.q, age - row.age))),
    }));
  return figure(words, data, {
    xaxis: axis(words.t('axis.age')),
    yaxis: rateAxis(words, 'log', {}, words.t('care.incidence-axis')),
  });
}

/** Of a matrix by single ages, a few rows spread over them. */
function continuanceLawFigure(words: Words, laws: SlotLaw[]): Figure {
  const data = laws.flatMap(({ slot, law }, level) => {
    const ages = [...new Set(law.rows.map(({ age }) => age))].sort((a, b) => a - b);
    const shown = ages.filter((_, index) => index % Math.ceil(ages.length / mostBands) === 0);
    return law.rows
      .filter(({ age }) => shown.includes(age))
      .map((row): Data => {
        const curve = continuanceCurve(law, row, chartedMonths);
        return {
          ...line(words, slot, row, bandOf(law, row), level * mostBands + shown.indexOf(row.age)),
          x: curve.map((_, month) => month),
          y: curve.map((share) => 100 * share),
        };
      });
  });
  return figure(words, data, {
    xaxis: axis(words.t('names.duration.month'), { dtick: 24 }),
    yaxis: axis(words.t('care.staying-axis'), { hoverformat: '.1f', rangemode: 'tozero' }),
  });
}

/** One for each kind of law that is chosen. */
export function lawFigures(words: Words, laws: SlotLaw[]): { title: string; figure: Figure }[] {
  return careLawKinds.flatMap((kind) => {
    const own = laws.filter(({ slot }) => kindOfSlot(slot) === kind);
    const draw = kind === 'incidence' ? incidenceFigure : continuanceLawFigure;
    return own.length > 0 ? { title: words.t(`care.${kind}`), figure: draw(words, own) } : [];
  });
}

/** The law as a file that `readIncidence` or `readContinuance` reads back unchanged. */
export function lawRows(
  { t }: Words,
  kind: CareLawKind,
  { monthly, rows }: Law,
): (string | number | null)[][] {
  const sexName = (sex: LawRow['sex']) => t(sex === 'all' ? 'care.all' : `names.sex.${sex}`);
  if (kind === 'continuance')
    return [
      [t('policy-column.sex'), t('care.entry-age'), t(`names.duration.${monthly ? 'month' : 'year'}`), 'q'],
      ...rows.flatMap(({ sex, age, q }) => q.map((rate, duration) => [sexName(sex), age, duration, rate])),
    ];
  const bySex = rows.filter(({ sex }) => sex !== 'all');
  const columns = (bySex.length === 2 ? bySex : rows.slice(-1)).toSorted(
    (a, b) => lawSexes.indexOf(a.sex) - lawSexes.indexOf(b.sex),
  );
  const first = Math.min(...columns.map(({ age }) => age));
  const end = Math.max(...columns.map(({ age, q }) => age + q.length));
  return [
    [t('axis.age'), ...columns.map(({ sex }) => (sex === 'all' ? 'qx' : `qx ${sexName(sex)}`))],
    ...Array.from({ length: end - first }, (_, index) => [
      first + index,
      ...columns.map(({ age, q }) => heldRate(q, first + index - age)),
    ]),
  ];
}

export const careFacts = ({ t }: Words, summary: CareSummary): [string, number][] =>
  (['healthy', 'increasingRiskReserve', 'dependent', 'claimReserve'] as const).map((key) => [
    t(`care.${key}`),
    summary[key],
  ]);

/** One row for each age, with each sex's premiums side by side. */
export function tariffTable({ t }: Words, { quotes }: CareSummary): Grid {
  const sexes = [...new Set(quotes.map(({ sex }) => sex))];
  const columns = sexes.flatMap((sex) => (['single', 'level'] as const).map((premium) => ({ sex, premium })));
  return {
    headers: [
      t('care.issue-age'),
      ...columns.map(({ sex, premium }) =>
        [t(`care.premium.${premium}`), sex !== 'all' && t(`names.sex.${sex}`)].filter(Boolean).join(' · '),
      ),
    ],
    rows: [...new Set(quotes.map(({ age }) => age))].map((age) => [
      age,
      ...columns.map(
        ({ sex, premium }) =>
          quotes.find((quote) => quote.age === age && quote.sex === sex)?.[premium] ?? null,
      ),
    ]),
  };
}
