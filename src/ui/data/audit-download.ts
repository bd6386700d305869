import { listedFields } from '../../engine/experience/audit/listing';
import { rules, type Rule } from '../../engine/experience/audit/rules';
import { valueOf } from '../../engine/notice';
import { download } from '../controls/download';
import { perform } from '../state/activity';
import { currentWords } from '../state/language';
import { ask } from '../state/workspace';

/** Every row that a rule found; with null, every row that the audit took out. */
export function downloadAuditRows(rule: Rule | null): Promise<void> {
  const { t, language } = currentWords();
  const name = t(rule ? `audit.${rule}` : 'audit.set-aside-rows');
  const headers = Object.fromEntries(
    [...listedFields, 'reason'].map((field) => [field, t(`audit.column.${field}`)]),
  );
  const reasons = Object.fromEntries(rules.map((each) => [each, t(`audit.${each}`)]));
  return perform(name, async (watch) => {
    const file = valueOf(await ask('auditFile', { rule, convention: language, headers, reasons }, watch));
    download(`${name}.csv`, file, 'text/csv');
  });
}
