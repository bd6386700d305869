import { yearOf } from '../calendar';
import { notice, refuse, type Notice } from '../notice';
import { oldestAge } from '../tables/table';
import { exposuresAt, type AggregateAudit } from './audit/aggregates';
import { auditWarnings, countsOf } from './audit/audit';
import { rules } from './audit/rules';
import type { Aggregates } from './dataset';
import type { StripName } from './grid';
import { dayOfSetting, yearsBetween, type ExposureSettings } from './plan';
import { addFlow, noFlow, stepsOf } from './reconciliation';
import { describedColumns, excludedRows, groupingOf } from './selection';
import type { Experience, Step, Strip } from './summary';
import { namesIssueYear } from './triangle';

/** A band counts at its middle position, and an open one at its first. */
function bandAt({ position, width }: Aggregates, row: number): Experience['bands'][number] {
  const first = Math.floor(position[row]);
  const last = first + (width?.[row] ?? 1) - 1;
  if (!(last <= oldestAge)) return { position: first, first, last: width ? null : first };
  return { position: Math.floor((first + last) / 2), first, last };
}

function stripsOf(
  aggregates: Aggregates,
  rows: number[],
  nameOf: (row: number) => StripName,
  withBirths: boolean,
): Strip[] {
  const groups = new Map<string, number[]>();
  for (const row of rows) {
    const name = Object.values(nameOf(row)).join();
    if (!groups.get(name)?.push(row)) groups.set(name, [row]);
  }
  return [...groups.values()].map((own) => {
    const positions = own.map((row) => bandAt(aggregates, row).position);
    const first = positions.reduce((a, b) => Math.min(a, b));
    const zeros = () => new Array<number>(positions.reduce((a, b) => Math.max(a, b)) - first + 1).fill(0);
    const strip = {
      ...nameOf(own[0]),
      first,
      deaths: zeros(),
      centralExposure: zeros(),
      initialExposure: zeros(),
    };
    const births = zeros();
    own.forEach((row, index) => {
      const { central, initial } = exposuresAt(aggregates, row);
      strip.deaths[positions[index] - first] += aggregates.deaths[row];
      strip.centralExposure[positions[index] - first] += central;
      strip.initialExposure[positions[index] - first] += initial;
      births[positions[index] - first] += central * ((aggregates.year?.[row] ?? 0) - positions[index]);
    });
    return withBirths ? { ...strip, births } : strip;
  });
}

/** The step that leaves each row out, or null for a row used. */
function cutsOf({ dataset, fate }: AggregateAudit, settings: ExposureSettings): (row: number) => Step | null {
  const { year, scale } = dataset;
  const { from, to, ages, selectYears } = settings;
  const duration = scale === 'duration' ? dataset.position : dataset.duration;
  if (settings.enteredFrom || settings.lateFactors.length > 0 || (!year && (from || to)))
    refuse('dates-missing');
  if (selectYears > 0 && !duration) refuse('durations-missing');
  if (ages && scale !== 'age') refuse('ages-missing');
  const excluded = excludedRows(dataset, settings.filters);
  const firstYear = from ? yearOf(dayOfSetting(from)) : -Infinity;
  const lastYear = to ? yearOf(dayOfSetting(to)) : Infinity;
  const select = selectYears * (scale === 'duration' && settings.unit === 'month' ? 12 : 1);
  return (row) => {
    if (fate[row] !== 0) return rules[fate[row] - 1];
    if (excluded[row]) return 'filters';
    if (year && (year[row] < firstYear || year[row] >= lastYear + 1)) return 'period';
    if (duration && duration[row] < select) return 'select-period';
    const { position } = bandAt(dataset, row);
    return ages && (position < ages[0] || position > ages[1]) ? 'ages' : null;
  };
}

function assumptionsOf(
  { centralExposure, initialExposure }: Aggregates,
  { from, to }: ExposureSettings,
): Notice[] {
  const partial = (from !== null && !from.endsWith('-01-01')) || (to !== null && !to.endsWith('-12-31'));
  return [
    ...(initialExposure ? [] : [notice('initial-exposure-derived')]),
    ...(centralExposure ? [] : [notice('central-exposure-derived')]),
    ...(partial ? [notice('whole-years-counted')] : []),
  ];
}

export function summariseAggregates(audit: AggregateAudit, settings: ExposureSettings): Experience {
  const { dataset } = audit;
  const { year, duration, sex } = dataset;
  const cutOf = cutsOf(audit, settings);
  const [read, used] = [noFlow(), noFlow()];
  const lost = new Map(
    [...rules, 'filters', 'period', 'select-period', 'ages'].map((step) => [step as Step, noFlow()]),
  );
  const rows: number[] = [];
  for (let row = 0; row < dataset.count; row++) {
    const cut = cutOf(row);
    if (cut === null) rows.push(row);
    const [deaths, time] = [dataset.deaths[row], exposuresAt(dataset, row).central].map((value) =>
      Number.isFinite(value) ? value : 0,
    );
    for (const flow of [read, (cut && lost.get(cut)) ?? used]) addFlow(flow, 1, deaths, time);
  }

  const { codes, levels } = groupingOf(dataset, settings.split);
  const keyedBy = (keys: ArrayLike<number> | null, isBreakdown = true) =>
    stripsOf(
      dataset,
      rows,
      (row) => ({
        level: codes?.[row] ?? 0,
        sex: isBreakdown ? 0 : (sex?.[row] ?? 0),
        key: Math.floor(keys?.[row] ?? 0),
      }),
      isBreakdown && year !== null,
    );
  const cells = keyedBy(year, false);
  const keys = [...new Set(cells.map(({ key }) => key))];
  const years = year && keys.length > 0 ? yearsBetween(Math.min(...keys), Math.max(...keys)) : null;
  const wide = rows.map((row) => bandAt(dataset, row)).filter(({ first, last }) => last !== first);
  const bands = [...new Map(wide.map((band) => [band.position, band])).values()].sort(
    (a, b) => a.first - b.first,
  );

  const issue = dataset.scale === 'duration' && dataset.segments.find(({ name }) => namesIssueYear(name));

  function meanYear(level: number): number | null {
    let [exposure, moment] = [0, 0];
    for (const strip of cells)
      for (const value of strip.level === level ? strip.centralExposure : []) {
        exposure += value;
        moment += value * (strip.key + 0.5);
      }
    return years && exposure > 0 ? moment / exposure : null;
  }

  return {
    layout: 'aggregates',
    measure: settings.measure,
    scale: dataset.scale,
    unit: dataset.scale === 'age' ? 'year' : settings.unit,
    basis: settings.basis,
    weight: 'lives',
    period: years && {
      from: `${years[0]}-01-01`,
      to: `${years[years.length - 1]}-12-31`,
      fromAssumed: settings.from === null,
      toAssumed: settings.to === null,
    },
    years,
    split: settings.split,
    levels: levels.map((name, level) => ({
      name,
      rows: null,
      rowsByYear: null,
      meanYear: meanYear(level),
      productLimit: null,
    })),
    cells,
    byDuration: duration && keyedBy(duration),
    byAmount: null,
    ...(issue && { byIssueYear: { labels: issue.values.levels, strips: keyedBy(issue.values.codes) } }),
    bySegment: describedColumns(dataset).map(({ name, values }) => ({
      name,
      labels: values.levels,
      strips: keyedBy(values.codes),
    })),
    productLimit: null,
    bands,
    recentMonths: [],
    findings: countsOf(audit),
    reconciliation: {
      read,
      steps: stepsOf([...lost]),
      used,
      timeUnit: 'years',
      lives: null,
      exposure: used.time,
    },
    assumptions: assumptionsOf(dataset, settings),
    warnings: [
      ...auditWarnings(audit),
      ...(bands.some(({ last }) => last !== null) ? [notice('bands-at-middle')] : []),
    ],
  };
}
