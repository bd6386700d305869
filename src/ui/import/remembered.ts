import { z } from '../../study/schema';
import type { Inspection } from '../../study/sources/inspection';
import { sourceSchema, sourcesSection, type Sources } from '../../study/sources/section';

const storageKey = 'qxlab.mappings';
const mostMappings = 50;

// The order of dates is not kept: it belongs to one export, and would overrule what the next one proves.
const mappingSchema = z.object({
  headers: z.array(z.string()),
  corrections: sourceSchema.pick({ layout: true, columns: true, sexes: true }),
  statuses: sourcesSection.shape.statuses,
});
type Mapping = z.infer<typeof mappingSchema>;

function stored(): Mapping[] {
  try {
    return z.array(mappingSchema).parse(JSON.parse(localStorage.getItem(storageKey) ?? '[]'));
  } catch {
    return [];
  }
}

const sameHeaders = (one: string[], other: string[]) =>
  one.toSorted().join('\n') === other.toSorted().join('\n');

/** Keeps the corrections of files that now read well, for the next files with the same headers. */
export function rememberMappings({ files, statuses }: Sources, inspection: Inspection): void {
  if (inspection.obstacles.length > 0) return;
  let mappings = stored();
  for (const [index, { layout, columns, sexes }] of files.entries()) {
    const table = inspection.files[index]?.table;
    if (!table || table.headerRow === 0) continue;
    mappings = mappings.filter(({ headers }) => !sameHeaders(headers, table.headers));
    if (layout || columns || sexes || statuses.length > 0)
      mappings.push({ headers: table.headers, corrections: { layout, columns, sexes }, statuses });
  }
  try {
    localStorage.setItem(storageKey, JSON.stringify(mappings.slice(-mostMappings)));
  } catch {
    // Storage may be full or forbidden; the study itself keeps its corrections.
  }
}

/** The sources with what is remembered for those from `firstNew` on; null if nothing is. */
export function withRemembered(sources: Sources, inspection: Inspection, firstNew: number): Sources | null {
  const mappings = stored();
  const found = inspection.files.map(({ table }, index) =>
    table && index >= firstNew
      ? mappings.find(({ headers }) => sameHeaders(headers, table.headers))
      : undefined,
  );
  if (!found.some(Boolean)) return null;
  const statuses = [...found.flatMap((mapping) => mapping?.statuses ?? []), ...sources.statuses];
  return {
    files: sources.files.map((source, index) => ({ ...source, ...found[index]?.corrections })),
    statuses: [...new Map(statuses.map((status) => [status.value, status])).values()],
  };
}
