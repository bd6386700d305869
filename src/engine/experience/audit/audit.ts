import type { Checkpoint } from '../../checkpoint';
import { notice, refuse, type Notice } from '../../notice';
import type { Dataset } from '../dataset';
import { auditAggregates, type AggregateAudit } from './aggregates';
import { auditRecords, type AuditSettings, type RecordAudit } from './records';
import type { Rule, Treatment } from './rules';

export type Audit = RecordAudit | AggregateAudit;

export interface FindingCount {
  rule: Rule;
  treatment: Treatment;
  count: number;
}

export async function audit(
  dataset: Dataset,
  settings: AuditSettings,
  checkpoint: Checkpoint,
): Promise<Audit> {
  if (dataset.layout !== 'aggregates') return auditRecords(dataset, settings, checkpoint);
  if (settings.weight === 'amounts') refuse('amounts-missing');
  return auditAggregates(dataset, settings.treatments);
}

export function countsOf({ findings }: Audit): FindingCount[] {
  return findings.map(({ rule, treatment, rows }) => ({ rule, treatment, count: rows.length }));
}

const linesQuoted = 5;

/** One warning for each rule that found something, with its first lines. */
export function auditWarnings({ findings, dataset }: Audit): Notice[] {
  return findings
    .filter(({ rows }) => rows.length > 0)
    .map(({ rule, treatment, rows }) => {
      const lines = Array.from(rows.subarray(0, linesQuoted), (row) => dataset.lines[row]).join(', ');
      return notice('audit-finding', {
        rule: `audit.${rule}`,
        treatment: `treatment.${treatment}`,
        rows: rows.length,
        lines: rows.length > linesQuoted ? `${lines}…` : lines,
      });
    });
}
