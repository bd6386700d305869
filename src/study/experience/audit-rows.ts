import type { Audit } from '../../engine/experience/audit/audit';
import { listRows } from '../../engine/experience/audit/listing';
import { rules, type Rule } from '../../engine/experience/audit/rules';
import { writeCsv, type Convention } from '../../formats/write-csv';
import type { Evaluation } from '../evaluation';
import { auditOf } from './stages';

const mostRowsShown = 5000;

const rowsFound = ({ findings }: Audit, rule: Rule) =>
  findings.find((finding) => finding.rule === rule)?.rows ?? new Uint32Array();

const rulesOnPeople: Rule[] = ['duplicate', 'superseded', 'several-deaths', 'overlap', 'several-policies'];

/** All the rows of the people whom these rows concern, person by person. */
function withTheirOthers({ dataset }: Audit, rows: Uint32Array): ArrayLike<number> {
  const codes = dataset.layout === 'aggregates' ? undefined : dataset.ids?.codes;
  if (!codes) return rows;
  const people = new Map(Array.from(rows, (row): [number, number[]] => [codes[row], []]));
  codes.forEach((code, row) => people.get(code)?.push(row));
  return [...people.values()].flat().slice(0, 4 * mostRowsShown);
}

/** The first rows that a rule found. A rule on people shows their other rows too, unmarked. */
export async function auditRowsOf(evaluation: Evaluation, rule: Rule) {
  const audit = await auditOf(evaluation);
  const all = rowsFound(audit, rule);
  const first = all.subarray(0, mostRowsShown);
  const withOthers = rulesOnPeople.includes(rule);
  const shown = withOthers ? withTheirOthers(audit, first) : first;
  const found = new Set(withOthers ? all : []);
  const { columns, rows } = listRows(audit.dataset, shown);
  return {
    count: all.length,
    shown: first.length,
    withOthers,
    columns,
    rows: rows.map((cells, at) => ({ cells, marked: found.has(shown[at]) })),
  };
}

export interface AuditFileRequest {
  /** Every row that this rule found; null for every row that the audit took out. */
  rule: Rule | null;
  convention: Convention;
  /** For each listed field, and for `reason`. */
  headers: Record<string, string>;
  reasons: Record<string, string>;
}

/** A CSV of rows as they were read, each with its reason. */
export async function auditFileOf(
  evaluation: Evaluation,
  { rule, convention, headers, reasons }: AuditFileRequest,
): Promise<Blob> {
  const audit = await auditOf(evaluation);
  const { fate, dataset } = audit;
  const rows = rule ? rowsFound(audit, rule) : Uint32Array.from(fate.keys()).filter((row) => fate[row] !== 0);
  const listing = listRows(dataset, rows);
  const header = listing.columns.map((column) =>
    'field' in column ? headers[column.field] : column.segment,
  );
  const lines = listing.rows.map((cells, at) => [reasons[rule ?? rules[fate[rows[at]] - 1]], ...cells]);
  return new Blob([writeCsv([[headers.reason, ...header], ...lines], convention)], { type: 'text/csv' });
}
