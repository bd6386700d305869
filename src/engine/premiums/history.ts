import { sequence, sum } from '../numerics/vectors';

export const premiumLaws = ['persistency', 'premium'] as const;
export type PremiumLaw = (typeof premiumLaws)[number];

/** The contracts of one product and issue year, in one policy year. Null for what the file does not give. */
export interface PaymentCell {
  product: string;
  issueYear: number | null;
  duration: number;
  inForce: number | null;
  payers: number;
  /** Their total. */
  premiums: number | null;
}

/** Cells of the same product, issue year and duration added up. */
export function mergedCells(cells: Iterable<PaymentCell>): PaymentCell[] {
  const merged = new Map<string, PaymentCell>();
  const added = (left: number | null, right: number | null) =>
    left === null || right === null ? null : left + right;
  for (const cell of cells) {
    const key = `${cell.issueYear} ${cell.duration} ${cell.product}`;
    const known = merged.get(key);
    if (!known) merged.set(key, { ...cell });
    else {
      known.inForce = added(known.inForce, cell.inForce);
      known.premiums = added(known.premiums, cell.premiums);
      known.payers += cell.payers;
    }
  }
  return [...merged.values()];
}

export interface ObservedLaw {
  /** Consecutive, as are the values along them. */
  durations: number[];
  /** Null where nothing is observed. */
  values: (number | null)[];
  /** Contracts in force for persistency, and payers for the premium. */
  counts: number[];
  /** Empty where the file gives none. */
  issueYears: number[];
  triangle: (number | null)[][];
  /** Cells with contracts and no payer, which would bring a geometric mean to zero. */
  emptyCells: number;
}

/**
 * Persistency is payers over contracts in force, averaged geometrically over issue years. The average premium is
 * weighted by payers. Null if the history does not give the law.
 */
export function observedLaw(
  history: PaymentCell[],
  law: PremiumLaw,
  product: string | null,
): ObservedLaw | null {
  const own = history.filter((cell) => product === null || cell.product === product);
  const cells = mergedCells(own.map((cell) => ({ ...cell, product: '' }))).flatMap((cell) => {
    const [total, count] = law === 'persistency' ? [cell.payers, cell.inForce] : [cell.premiums, cell.payers];
    return total === null || !count ? [] : [{ ...cell, count, value: total / count }];
  });
  if (cells.length === 0) return null;
  const seen = [...new Set(cells.map(({ duration }) => duration))];
  const durations = sequence(Math.min(...seen), Math.max(...seen));
  const columns = durations.map((duration) => cells.filter((cell) => cell.duration === duration));
  function average(column: typeof cells): number | null {
    if (column.length === 0) return null;
    if (law === 'premium')
      return sum(column.map(({ value, count }) => value * count)) / sum(column.map(({ count }) => count));
    const paying = column.filter(({ value }) => value > 0);
    return paying.length === 0
      ? 0
      : Math.exp(sum(paying.map(({ value }) => Math.log(value))) / paying.length);
  }
  const issueYears = [...new Set(cells.flatMap(({ issueYear }) => issueYear ?? []))].sort(
    (left, right) => left - right,
  );
  const mixed = columns.filter((column) => law === 'persistency' && column.some(({ value }) => value > 0));
  return {
    durations,
    values: columns.map(average),
    counts: columns.map((column) => sum(column.map(({ count }) => count))),
    issueYears,
    triangle: issueYears.map((year) =>
      columns.map((column) => column.find(({ issueYear }) => issueYear === year)?.value ?? null),
    ),
    emptyCells: mixed.flat().filter(({ value }) => value === 0).length,
  };
}
