import { basename } from 'node:path';
import { trendCurves, trendSettings } from '../../engine/graduation/trend-curves';
import { valueOf } from '../../engine/notice';
import { premiumLaws } from '../../engine/premiums/history';
import { paymentRoles } from '../../formats/premiums/roles';
import { newStudy } from '../../study/document';
import { batchEvaluation } from '../../study/evaluation';
import { premiumLawOf, premiumsOf } from '../../study/premiums/stages';
import { sourceOf } from '../../study/sources/entry';
import { openFile, type Call, type Command, type Output } from '../command';
import { columnsFrom, conventionsFrom, listFlags } from '../source-flags';
import { textFacts, textTable } from '../text-table';

/** One law of a payment history. Without `--law`, the average premium if the file gives it. */
export async function fitPayments(call: Call): Promise<Output> {
  const curve = call.choice('model', trendCurves) ?? 'power';
  const choice = { curve, settings: call.settings(trendSettings(curve)) };
  const blob = await openFile(call.operands[0]);
  const file = await sourceOf(blob, basename(call.operands[0]));
  const columns = columnsFrom(call, paymentRoles) as Record<string, string | null>;
  const history = { file, sheet: call.text('sheet'), ...conventionsFrom(call), columns };
  const premiums = { history, product: call.text('product'), persistency: choice, premium: choice };
  const evaluation = batchEvaluation(newStudy({ name: file.name, premiums }), new Map([[file.hash, blob]]));
  const found = await premiumsOf(evaluation);
  const [asked, last] = [call.choice('law', premiumLaws), found?.laws.at(-1)];
  const fit = asked || !last ? await premiumLawOf(evaluation, asked ?? 'premium') : valueOf(last.fit);

  const { law, settings, parameters, rSquared } = fit;
  const rows = fit.durations.map((duration, i) => ({
    duration,
    count: fit.counts[i],
    observed: fit.values[i],
    fitted: fit.fitted[i],
  }));
  const curves = fit.rivals.map((rival) => ({ model: rival.curve, rSquared: rival.rSquared }));
  return {
    json: {
      law,
      model: curve,
      settings,
      rows,
      parameters,
      converged: true,
      statistics: { rSquared },
      curves,
      byDuration: fit.byDuration,
    },
    text: [
      textTable(rows),
      textFacts({ law, model: curve, ...parameters, rSquared }),
      textTable(curves),
    ].join('\n\n'),
    warnings: [...(found?.assumptions ?? []), ...fit.warnings],
    evaluation,
  };
}

export const premiums: Command = {
  name: 'premiums',
  operand: 'PAYMENTS',
  flags: {
    law: premiumLaws.join('|'),
    model: trendCurves.join('|'),
    set: 'KEY=VALUE',
    product: 'NAME',
    ...listFlags,
  },
  run: fitPayments,
};
