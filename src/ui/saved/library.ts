import { openDB, type DBSchema } from 'idb';

/** A study as the browser keeps it. `study` is read through the migrations, like that of a file. */
export interface Kept {
  id: string;
  formatVersion: number;
  study: unknown;
  name: string;
  savedAt: number;
  /** Changes with each write, so that a tab can tell that another has written. */
  revision: string;
  /** Whether the source files were left out or erased. */
  withoutRecords: boolean;
}

interface Library extends DBSchema {
  studies: { key: string; value: Kept };
  files: { key: [study: string, hash: string]; value: Blob };
}

let opening: ReturnType<typeof openDB<Library>> | null = null;

function database() {
  return (opening ??= openDB<Library>('qxlab', 1, {
    upgrade(created) {
      created.createObjectStore('studies', { keyPath: 'id' });
      created.createObjectStore('files');
    },
    // A later release in another tab must be able to upgrade the database.
    blocking(_current, _wanted, event) {
      (event.target as IDBDatabase).close();
      opening = null;
    },
    terminated: () => (opening = null),
  }));
}

const filesOf = (id: string) => IDBKeyRange.bound([id], [id, []]);

export const newToken = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

export async function listKept(): Promise<Kept[]> {
  return (await (await database()).getAll('studies')).sort((first, second) => second.savedAt - first.savedAt);
}

export async function readKept(id: string): Promise<{ kept: Kept | undefined; files: Map<string, Blob> }> {
  const transaction = (await database()).transaction(['studies', 'files']);
  const store = transaction.objectStore('files');
  const [kept, keys, blobs] = await Promise.all([
    transaction.objectStore('studies').get(id),
    store.getAllKeys(filesOf(id)),
    store.getAll(filesOf(id)),
  ]);
  return { kept, files: new Map(keys.map(([, hash], index) => [hash, blobs[index]])) };
}

/** False, and nothing written, if the stored revision is not the one expected. */
export async function writeKept(kept: Kept, expected: string | undefined): Promise<boolean> {
  const { store, done } = (await database()).transaction('studies', 'readwrite');
  const write = async () =>
    (await store.get(kept.id))?.revision === expected && Boolean(await store.put(kept));
  return (await Promise.all([write(), done]))[0];
}

/** Makes the study's stored files these and no others. With `replaced`, that one is written even if it is there. */
export async function writeFiles(
  id: string,
  files: ReadonlyMap<string, Blob>,
  replaced?: string,
): Promise<void> {
  const { store, done } = (await database()).transaction('files', 'readwrite');
  async function write(): Promise<void> {
    const stored = (await store.getAllKeys(filesOf(id))).map(([, hash]) => hash);
    for (const hash of stored) if (!files.has(hash)) await store.delete([id, hash]);
    for (const [hash, file] of files)
      if (hash === replaced || !stored.includes(hash)) await store.put(file, [id, hash]);
  }
  await Promise.all([write(), done]);
}

export async function eraseKept(id: string): Promise<void> {
  const transaction = (await database()).transaction(['studies', 'files'], 'readwrite');
  await Promise.all([
    transaction.objectStore('studies').delete(id),
    transaction.objectStore('files').delete(filesOf(id)),
    transaction.done,
  ]);
}
