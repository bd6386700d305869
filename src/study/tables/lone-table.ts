import { closeTable } from '../../engine/finishing/close';
import { notice, type Notice } from '../../engine/notice';
import { isClosed } from '../../engine/tables/rates';
import type { LifeTable } from '../../engine/tables/table';
import type { Evaluation } from '../evaluation';
import { defaultReference } from './section';
import { tableOf } from './stages';

export interface LoneTable {
  table: LifeTable;
  /** This and the parameters are those of the closure, if there is one. */
  pivot?: number;
  parameters: Record<string, number>;
  warnings: Notice[];
}

/** The table of a study that has no data: its reference, under its closure. */
export async function loneTableOf(evaluation: Evaluation): Promise<LoneTable> {
  const { graduation, finishing } = evaluation.study;
  const table = await tableOf(evaluation, graduation.reference ?? defaultReference);
  if (!['none', 'auto'].includes(finishing.closure.method)) return closeTable(table, finishing.closure);
  return { table, parameters: {}, warnings: isClosed(table) ? [] : [notice('table-left-open')] };
}
