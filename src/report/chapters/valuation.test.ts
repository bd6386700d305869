import { expect, it } from 'vitest';
import { money } from '../../figures/valuation/names';
import { wordsFor } from '../../i18n/words';
import { evaluationOf, portfolioCsv } from '../../study/finishing/testing/portfolio';
import { dossierOf } from '../../study/report/stages';
import { sampleValuation } from '../../study/valuation/choices';
import { valuationSummaryOf } from '../../study/valuation/summary';
import { dossier } from '../dossier';

it.each(['en', 'fr'] as const)('reports the valuation in %s, and what was not checked', async (language) => {
  const words = wordsFor(language);
  const valuation = {
    ...sampleValuation('annuity'),
    policies: { kind: 'sample', count: 50 } as const,
    date: '2021-12-31',
    estimationRisk: true,
    simulation: { scenarios: 100 },
  };
  const evaluation = await evaluationOf(
    portfolioCsv([30, 80]),
    { model: 'smr' },
    { valuation, finishing: { draws: 20 } },
  );
  const report = await dossier(words, await dossierOf(evaluation), '2022-01-31');
  const textOf = (id: string) =>
    JSON.stringify(report.chapters.find((chapter) => chapter.id === id)?.blocks, (key, value) =>
      key === 'figure' ? undefined : value,
    );
  const summary = await valuationSummaryOf(evaluation);
  const amounts = [
    summary?.tables[0].reserve,
    summary?.capital.life,
    summary?.estimationRisk?.upper,
    summary?.simulation?.mean,
  ];
  for (const amount of amounts) expect(textOf('valuation')).toContain(money(words, amount ?? 0.5));
  expect(textOf('valuation')).toContain(words.t('dossier.valuation.floor-unchecked'));
  expect(textOf('valuation')).not.toMatch(/{{|\b(valuation|simulation|capital|solvency)\.[a-z]/);
  expect(textOf('summary')).toContain(words.t('notice.policies-simulated'));
});
