import { isRecord } from './json';

export type Leaf = string | number | boolean | null;

export interface Difference {
  /** The keys that lead to it; an item of a list goes by its segment, model or age where it has one. */
  path: string[];
  /** Undefined where that side has nothing there. */
  stored: Leaf | undefined;
  recomputed: Leaf | undefined;
}

export interface Findings {
  compared: number;
  differences: Difference[];
}

/** Browsers round exp and log differently, and optimisers carry that into the seventh digit. */
const relativeTolerance = 1e-6;
// For figures that are zero but for rounding. Rates are small in their own right.
const absoluteTolerance = { rate: 1e-12, other: 1e-7 };
const rateKeys = ['q', 'lower', 'upper', 'rate', 'rates'];
const namingKeys = ['segment', 'model', 'role', 'id', 'age', 'year', 'name', 'label', 'by'];

function agree(stored: unknown, recomputed: unknown, path: string[]): boolean {
  if (typeof stored !== 'number' || typeof recomputed !== 'number' || path[0] === 'settings')
    return stored === recomputed;
  const floor = absoluteTolerance[path.some((key) => rateKeys.includes(key)) ? 'rate' : 'other'];
  return Math.abs(stored - recomputed) <= floor + relativeTolerance * Math.abs(recomputed);
}

function itemName(item: unknown, index: number): string {
  if (!isRecord(item)) return `#${index + 1}`;
  if (item.segment === null) return '';
  const key = namingKeys.find((name) => typeof item[name] === 'string' || typeof item[name] === 'number');
  return key === 'model' && item.id ? `${item.model} #${item.id}` : key ? String(item[key]) : `#${index + 1}`;
}

function leaf(value: unknown): Leaf | undefined {
  if (typeof value !== 'object' || value === null) return value as Leaf | undefined;
  if (isRecord(value) && typeof value.failure === 'string') return value.failure;
  const text = JSON.stringify(value);
  return text.length <= 40 ? text : '…';
}

/** A later engine may compute more than the file holds: `onlyStored` then leaves those figures out. */
export function compareResults(stored: unknown, recomputed: unknown, onlyStored = false): Findings {
  const findings: Findings = { compared: 0, differences: [] };

  function walk(first: unknown, second: unknown, path: string[]): void {
    if (Array.isArray(first) && Array.isArray(second)) {
      for (let index = 0; index < Math.max(first.length, second.length); index++)
        walk(first[index], second[index], [...path, itemName(second[index] ?? first[index], index)]);
    } else if (isRecord(first) && isRecord(second) && 'failure' in first === 'failure' in second) {
      const own = (record: Record<string, unknown>, key: string) =>
        Object.hasOwn(record, key) ? record[key] : undefined;
      for (const key of new Set([...Object.keys(first), ...(onlyStored ? [] : Object.keys(second))]))
        walk(own(first, key), own(second, key), [...path, key]);
    } else {
      findings.compared++;
      if (!agree(first, second, path))
        findings.differences.push({
          path: path.filter(Boolean),
          stored: leaf(first),
          recomputed: leaf(second),
        });
    }
  }

  walk(stored, recomputed, []);
  return findings;
}
