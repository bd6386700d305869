import { sequence } from '../../engine/numerics/vectors';
import { lifeFunctions, type LifeRow } from '../../engine/tables/life-functions';
import { generationsOf, lastAge, rateAt } from '../../engine/tables/rates';
import type { GenerationalTable, LifeTable, PeriodTable, SelectTable } from '../../engine/tables/table';
import { marginText } from '../../figures/finishing/describe';
import { describeOrigin, describeTable } from '../../figures/tables/describe';
import { tablePreview } from '../../figures/tables/preview';
import type { DossierSegment } from '../../study/report/stages';
import {
  chart,
  facts,
  heading,
  longestKeptWhole,
  paragraph,
  present,
  table,
  type Column,
  type Draft,
} from '../document';
import { failureOf, valueIn, warnings, type Context, type Writer } from './context';

const mostColumns = 9;
const longestSingleColumn = 30;

/** A long table is set in two columns, and in parts that no page break cuts, so that its ages read in order. */
function periodTable(
  context: Context,
  caption: string,
  rates: PeriodTable,
  bestEstimate: LifeTable | null,
): Draft {
  const { words, t, names, mortality, rate } = context;
  const rows = lifeFunctions(rates);
  const columns = present<Column<LifeRow>>([
    [names.position, ({ age }) => String(age)],
    bestEstimate && [t('dossier.before-margin'), ({ age }) => rate(rateAt(bestEstimate, age))],
    [t('axis.rate'), ({ q }) => rate(q)],
    [t('finishing.column.l'), ({ l }) => words.number(l, 0)],
    mortality && [t('finishing.column.e'), ({ e }) => words.number(e, 2)],
  ]);
  if (rows.length <= longestSingleColumn) return table(caption, columns, rows);
  const parts = Math.ceil(rows.length / (2 * longestKeptWhole));
  const half = Math.ceil(rows.length / (2 * parts));
  return sequence(0, parts - 1).map((part) => {
    const own = rows.slice(2 * half * part, 2 * half * (part + 1));
    const side = (offset: number) =>
      columns.map(([header, cell]): Column<number> => [
        header,
        (index) => (own[index + offset] ? cell(own[index + offset]) : ''),
      ]);
    const title = parts > 1 ? `${caption} · ${own[0].age}–${own[own.length - 1].age}` : caption;
    return table(title, [...side(0), ...side(half)], sequence(0, half - 1));
  });
}

/** As many round birth years as a page can hold. */
function generationalTable({ t, names, rate }: Context, caption: string, rates: GenerationalTable): Draft {
  const all = generationsOf(rates);
  const shown =
    [1, 2, 5, 10, 20, 50]
      .map((step) => all.filter((year) => year % step === 0))
      .find(({ length }) => length <= mostColumns) ?? [];
  const columns = shown.map((birthYear): Column<number> => [
    String(birthYear),
    (age) => rate(rates.q[birthYear - rates.firstGeneration][age - rates.firstAge]),
  ]);
  return [
    shown.length < all.length &&
      paragraph(t('dossier.table.extract', { first: all[0], last: all[all.length - 1] }), 'aside'),
    table(
      t('dossier.table.by-generation', { caption }),
      [[names.position, String], ...columns],
      sequence(rates.firstAge, lastAge(rates)),
    ),
  ];
}

function selectTable(context: Context, caption: string, rates: SelectTable): Draft {
  const { t, rate } = context;
  const durations = sequence(0, Math.max(...rates.select.map(({ length }) => length)) - 1);
  const parts = sequence(0, Math.ceil(durations.length / mostColumns) - 1).map((part) =>
    durations.slice(part * mostColumns, (part + 1) * mostColumns),
  );
  return [
    parts.map((part) =>
      table(
        t('dossier.table.select', { caption }),
        [
          [t('finishing.slice.entry-age'), (index) => String(rates.firstEntryAge + index)],
          ...part.map((duration): Column<number> => [
            String(duration),
            (index) => rate(rates.select[index][duration]),
          ]),
        ],
        sequence(0, rates.select.length - 1),
      ),
    ),
    periodTable(context, t('dossier.table.ultimate', { caption }), { ...rates, kind: 'period' }, null),
  ];
}

function printed(
  context: Context,
  caption: string,
  rates: LifeTable,
  bestEstimate: LifeTable | null = null,
): Draft {
  if (rates.kind === 'generational') return generationalTable(context, caption, rates);
  return rates.kind === 'select'
    ? selectTable(context, caption, rates)
    : periodTable(context, caption, rates, bestEstimate);
}

function segmentTable(context: Context, { segment, final }: DossierSegment): Draft {
  const { words, t, levels, subject, segmentName } = context;
  const split = levels.length > 0;
  if (!final.ok)
    return [
      split && heading(segmentName(segment)),
      paragraph(t('dossier.no-table', { reason: words.notice(final.failure) }), 'warning'),
    ];
  const { table: rates, bestEstimate, view } = final.value;
  return [
    split && [
      heading(segmentName(segment)),
      facts([
        [t(`finishing.fitted.${subject.scale}`), view.fitted.join('–')],
        view.margin && [t('finishing.step.margin'), marginText(words, view.margin)],
      ]),
    ],
    segment !== null && warnings(words, view.warnings),
    printed(
      context,
      split ? `${t('finishing.final')} · ${segmentName(segment)}` : t('finishing.final'),
      rates,
      bestEstimate,
    ),
  ];
}

function loneTable(context: Context): Draft {
  const { words, t, study, results } = context;
  const [lone, choice] = [valueIn(results.loneTable), study.graduation.reference];
  if (!lone || !choice) return failureOf(words, results.loneTable);
  const name = describeTable(words, choice);
  const { method } = study.finishing.closure;
  return [
    facts([
      [t('table.lone'), [name, ...describeOrigin(words, choice)].join('\n')],
      !['none', 'auto'].includes(method) && [t('finishing.step.closure'), t(`closure.${method}`)],
    ]),
    warnings(words, lone.warnings),
    chart(name, tablePreview(words, lone.table), 280),
    printed(context, name, lone.table),
  ];
}

export const tableChapter: Writer = (context) => {
  const { t, study, experience, mortality } = context;
  if (!experience) return loneTable(context);
  if (study.graduation.candidates.length === 0) return null;
  return [
    experience.segments.some(({ final }) => final.ok) &&
      paragraph([
        t('dossier.table.text'),
        mortality && t('dossier.table.expectancy'),
        t('dossier.table.rounding'),
      ]),
    experience.segments.map((segment) => segmentTable(context, segment)),
  ];
};
