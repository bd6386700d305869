import { namesOf } from '../../figures/names';
import { formats, observedSegments, segmentColumn, sheetOf, type SheetGroup } from './sheet';

const crudeSheet: SheetGroup = (words, results) => {
  const { t } = words;
  const { study } = results;
  const names = namesOf(words, study.experience);
  const rows = observedSegments(results).flatMap(({ segment, crude, comparison }) => {
    const fit = comparison.candidates.find(({ chosen }) => chosen)?.fit;
    return crude.rows.map((row) => ({ segment, ...row, graduated: fit?.q[row.position - fit.positions[0]] }));
  });
  const { level } = study.experience.crude;
  return [
    sheetOf(
      t('workbook.data'),
      [
        ...segmentColumn(words, study),
        [names.position, (row) => row.position],
        [names.events, (row) => row.deaths],
        [t('workbook.central-exposure'), (row) => row.centralExposure, formats.amount],
        [t('workbook.initial-exposure'), (row) => row.initialExposure, formats.amount],
        [t('workbook.crude'), (row) => row.q, formats.rate],
        [t('workbook.lower', { level }), (row) => row.lower, formats.rate],
        [t('workbook.upper', { level }), (row) => row.upper, formats.rate],
        [t('workbook.graduated'), (row) => row.graduated, formats.rate],
        [t('workbook.sufficient'), (row) => t(row.sufficient ? 'common.yes' : 'common.no')],
      ],
      rows,
    ),
  ];
};

const reconciliationSheet: SheetGroup = (words, { study, experience }) => {
  const { t } = words;
  const { read, steps, used, timeUnit } = experience.reconciliation;
  const removed = steps.map(({ step, rows, deaths, time }) => ({
    step,
    rows: -rows,
    deaths: -deaths,
    time: -time,
  }));
  return [
    sheetOf(
      t('workbook.reconciliation'),
      [
        [t('workbook.step'), ({ step }) => t(`audit.${step}`)],
        [t('workbook.rows'), (flow) => flow.rows, '#,##0'],
        [namesOf(words, study.experience).events, (flow) => flow.deaths],
        [t(`workbook.time.${timeUnit}`), (flow) => flow.time, formats.amount],
      ],
      [{ step: 'read', ...read }, ...removed, { step: 'used', ...used }],
    ),
  ];
};

export const dataSheets: SheetGroup = (words, results) => [
  ...crudeSheet(words, results),
  ...reconciliationSheet(words, results),
];
