import { noDay } from '../../engine/experience/dataset';
import { notice } from '../../engine/notice';
import type { Columns } from '../../engine/valuation/policies';
import type { Product } from '../../engine/valuation/product';
import { headerMatcher } from '../../formats/columns/role';
import { codedColumn, inOwnUnit, policyRoles, type PolicyReading } from '../../formats/valuation/policies';
import type { InForce } from '../experience/stages';

const settledByTheAudit = ['status', 'exit_date', 'age', 'entry_age'];

/** The study's lives in force as policies. The file's other columns serve where their headers are the product's. */
export function policiesInForce(
  { rows, audit: { dataset, spells, measure } }: InForce,
  product: Product,
  date: number,
): PolicyReading {
  const pick = (values: ArrayLike<number>) =>
    new Float64Array(rows.length).map((_, index) => values[rows[index]]);
  const start = pick(spells.start);
  const columns: Columns = { start_date: start };
  if (spells.birth) columns.birth_date = pick(spells.birth).map((day) => (day === noDay ? NaN : day));
  else if (spells.entryAge)
    columns.age = pick(spells.entryAge).map((age, index) => age + (date - start[index]) / 365.25);
  if (product.hasDependency && measure === 'dependency-exit') columns.dependency_date = start;
  else if (product.hasDependency && dataset.layout === 'dates' && dataset.onset)
    columns.dependency_date = pick(dataset.onset).map((day) => (day === noDay ? NaN : day));
  if (dataset.sex) columns.sex = pick(dataset.sex);
  if (spells.amount) columns[product.amountColumn] = pick(spells.amount);

  const reading: Omit<PolicyReading, 'policies'> = {
    sheets: [],
    headers: [],
    mapping: {},
    assumptions: [],
    questions: [],
  };
  const roles = policyRoles(product);
  for (const column of product.columns) {
    const role = roles.find(({ id }) => id === column.key);
    if (!role || column.kind === 'date' || column.key in columns || settledByTheAudit.includes(column.key))
      continue;
    const found = dataset.segments.find(({ name }) => (headerMatcher(name)(role)?.score ?? 0) >= 100);
    if (!found) continue;
    const { values, assumptions } = inOwnUnit(
      column,
      pick(codedColumn(column, found.values)),
      found.name,
      dataset.files[0].name,
    );
    columns[column.key] = values;
    reading.mapping[column.key] = found.name;
    reading.assumptions.push(...assumptions);
  }
  if (spells.amount)
    reading.assumptions.push(notice('in-force-amount', { column: `policy-column.${product.amountColumn}` }));
  const { ids } = dataset;
  const labels = ids && Array.from(rows, (row) => (ids.codes[row] < 0 ? '' : ids.label(ids.codes[row])));
  return {
    ...reading,
    policies: { count: rows.length, lines: rows.map((row) => dataset.lines[row]), ids: labels, columns },
  };
}
