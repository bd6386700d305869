type Value = string | number | boolean | null | undefined;

function cellText(value: Value): string {
  if (value === null || value === undefined) return '–';
  return typeof value === 'number' && !Number.isInteger(value)
    ? String(Number(value.toPrecision(7)))
    : String(value);
}

/** Rows under their JSON keys, aligned to the right. */
export function textTable(rows: Record<string, Value>[]): string {
  const keys = Object.keys(rows[0] ?? {});
  const lines = [keys, ...rows.map((row) => keys.map((key) => cellText(row[key])))];
  const widths = keys.map((_, column) =>
    lines.reduce((widest, line) => Math.max(widest, line[column].length), 0),
  );
  return lines.map((line) => line.map((cell, column) => cell.padStart(widths[column])).join('  ')).join('\n');
}

/** One name and its value on each line. */
export function textFacts(facts: Record<string, Value>): string {
  const width = Math.max(0, ...Object.keys(facts).map((name) => name.length));
  return Object.entries(facts)
    .map(([name, value]) => `${name.padEnd(width)}  ${cellText(value)}`)
    .join('\n');
}
