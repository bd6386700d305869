/** What this tab had open, so that a reload brings it back. */
export interface TabState {
  id: string;
  /** An edit that the page left before it was written, with the revisions that it may follow. */
  unsaved?: { formatVersion: number; study: unknown; revisions: (string | undefined)[] };
}

const key = 'qxlab-open';

export function readTab(): TabState | null {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? 'null') as TabState | null;
  } catch {
    return null;
  }
}

export function writeTab(state: TabState | null): void {
  try {
    sessionStorage.setItem(key, JSON.stringify(state));
  } catch {
    // The study is then opened again from the list.
  }
}
