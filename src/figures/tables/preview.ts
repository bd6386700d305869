import type { Data } from 'plotly.js';
import { sequence } from '../../engine/numerics/vectors';
import { cohortSlice, entrySlice, generationsOf, periodSlice } from '../../engine/tables/rates';
import { statutoryTable } from '../../engine/tables/statutory';
import type { ImprovementScale } from '../../engine/tables/improvement';
import type { LifeTable, PeriodTable } from '../../engine/tables/table';
import type { Words } from '../../i18n/words';
import { axis, figure, perMille, mortalityAxis, type Figure } from '../figure';
import { colours, seriesColour } from '../theme';

const spread = (items: number[]) => [
  ...new Set([0.25, 0.5, 0.75].map((share) => items[Math.floor(share * items.length)])),
];

function curvesOf({ t }: Words, table: LifeTable): [string, PeriodTable][] {
  if (table.kind === 'period') return [[t('table.preview.read'), table]];
  if (table.kind === 'generational')
    return spread(generationsOf(table)).map((year) => [
      t('table.preview.born', { year }),
      cohortSlice(table, year),
    ]);
  const entryAges = spread(table.select.map((_, index) => table.firstEntryAge + index));
  return [
    [t('table.header.ultimate'), periodSlice(table, 0)],
    ...entryAges.map((age): [string, PeriodTable] => [
      t('table.preview.entered', { age }),
      entrySlice(table, age),
    ]),
  ];
}

const line = (
  name: string,
  firstAge: number,
  y: (number | null)[],
  color: string,
  dash: 'solid' | 'dot' = 'solid',
): Data => ({
  type: 'scatter',
  mode: 'lines',
  name,
  x: sequence(firstAge, firstAge + y.length - 1),
  y,
  line: { color, dash, width: dash === 'dot' ? 1.5 : 2 },
});

/** A table as it was read, beside TH 00-02, against which a wrong unit shows at once. */
export function tablePreview(words: Words, table: LifeTable | ImprovementScale): Figure {
  const layout = { xaxis: axis(words.t('axis.age')), showlegend: true };
  if (table.kind === 'improvement') {
    const { firstAge, firstYear, rates } = table;
    const curves = spread(rates.map((_, index) => index)).map((row, index) => {
      const name = firstYear === null ? words.t('table.preview.read') : String(firstYear + row);
      return line(
        name,
        firstAge,
        rates[row].map((rate) => 100 * rate),
        seriesColour(index),
      );
    });
    return figure(words, curves, { ...layout, yaxis: axis(words.t('table.preview.improvement')) });
  }
  const yardstick = statutoryTable('TH00-02');
  // A rate of 0 has no place on a log axis, and leaves a gap.
  const curves = curvesOf(words, table).map(([name, { firstAge, q }], index) =>
    line(name, firstAge, perMille(q.map((rate) => rate || null)), seriesColour(index)),
  );
  const beside = line(yardstick.name, 0, perMille(yardstick.q), colours.reference, 'dot');
  return figure(words, [...curves, beside], { ...layout, yaxis: mortalityAxis(words, { dtick: 1 }) });
}
