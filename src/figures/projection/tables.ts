import type { Data } from 'plotly.js';
import type { Closed } from '../../engine/finishing/close';
import { logistic, logit } from '../../engine/graduation/fitters/links';
import { sequence } from '../../engine/numerics/vectors';
import { spanOf } from '../../engine/projection/grid';
import type { Positioning } from '../../engine/projection/positioning';
import { generationsOf, lastAge } from '../../engine/tables/rates';
import type { GenerationalTable } from '../../engine/tables/table';
import type { Words } from '../../i18n/words';
import type { Annuitant } from '../../study/projection/simulation';
import { axis, figure, perMille, positionAxis, mortalityAxis, type Figure } from '../figure';
import { colours, seriesColour, translucent } from '../theme';
import { line, points } from './lines';

export function tableExtent({ t }: Words, { table, pivot, omega }: Closed<GenerationalTable>): string {
  const [first, last] = spanOf(generationsOf(table));
  return t('projection.table.extent', { first, last, from: table.firstAge, omega, pivot });
}

/** Every twentieth generation, five at most, dashed above the pivot. */
export function generationCurves(words: Words, table: GenerationalTable, pivot: number): Figure {
  const ages = sequence(table.firstAge, lastAge(table));
  const shown = generationsOf(table)
    .filter((born) => born % 20 === 0)
    .slice(-5);
  const data = shown.flatMap((born, rank) => {
    const q = perMille(table.q[born - table.firstGeneration]);
    const name = words.t('projection.born-in', { year: born });
    const join = pivot - table.firstAge + 1;
    const closed = line(name, ages.slice(join - 1), q.slice(join - 1), seriesColour(rank), {
      dash: 'dash',
      unlisted: true,
    });
    return [line(name, ages.slice(0, join), q.slice(0, join), seriesColour(rank)), closed];
  });
  return figure(words, data, { xaxis: positionAxis(words.t('axis.age')), yaxis: mortalityAxis(words) });
}

export function positioningFigure(words: Words, { a, b, byAge }: Positioning): Figure {
  const ages = byAge.map(({ age }) => age);
  const population = byAge.map((row) => row.population);
  const data = [
    points(words.t('projection.portfolio-crude'), ages, perMille(byAge.map(({ crude }) => crude || null))),
    line(
      words.t('projection.portfolio'),
      ages,
      perMille(population.map((q) => logistic(a + b * logit(q)))),
      colours.accent,
    ),
    line(words.t('projection.population'), ages, perMille(population), colours.reference, { dash: 'dot' }),
  ];
  return figure(words, data, { xaxis: positionAxis(words.t('axis.age')), yaxis: mortalityAxis(words) });
}

/** The share of the paths by value, for the population and for the portfolio. */
export function distributionFigure(
  words: Words,
  annuitants: { population: Annuitant; portfolio: Annuitant | null },
  measure: keyof Annuitant,
): Figure {
  const data = (['population', 'portfolio'] as const).flatMap((whose): Data[] => {
    const histogram = annuitants[whose]?.[measure].histogram;
    if (!histogram) return [];
    const color = translucent(whose === 'portfolio' ? colours.accent : colours.reference, 0.6);
    const y = histogram.shares.map((share) => 100 * share);
    const width = histogram.middles[1] - histogram.middles[0];
    return [
      {
        type: 'bar',
        name: words.t(`projection.${whose}`),
        x: histogram.middles,
        y,
        width,
        marker: { color },
      },
    ];
  });
  return figure(words, data, {
    xaxis: axis(words.t(measure === 'annuity' ? 'projection.annuity-unit' : 'projection.years-unit'), {
      hoverformat: '.2f',
    }),
    yaxis: axis(words.t('projection.share-of-paths'), { hoverformat: '.1f' }),
    barmode: 'overlay',
    showlegend: annuitants.portfolio !== null,
  });
}
