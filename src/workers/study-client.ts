import { proxy } from 'comlink';
import { notice, Refusal, type Outcome } from '../engine/notice';
import type { Study } from '../study/document';
import type { Queries } from '../study/queries';
import { Bridge } from './bridge';
import type { StudyEndpoint } from './study.worker';

export type QueryName = keyof Queries;
export type QueryArgument<Name extends QueryName> = Parameters<Queries[Name]>[1];
export type QueryResult<Name extends QueryName> = Awaited<ReturnType<Queries[Name]>>;

export interface Question {
  study: Study;
  segment: string | null;
  files: ReadonlyMap<string, Blob>;
  signal?: AbortSignal;
  onProgress?: (fractionDone: number) => void;
}

const newWorker = () => new Worker(new URL('./study.worker.ts', import.meta.url), { type: 'module' });
let spare: Worker | null = null;

/** The next client takes it, and does not wait for its code to load. */
export function startSpareWorker(): void {
  if (spare) return;
  const worker = (spare = newWorker());
  worker.addEventListener('error', () => spare === worker && (spare = null));
}

/** The page's side of the study worker, which is started on demand and again after it dies. */
export class StudyClient {
  private bridge: Bridge<StudyEndpoint> | null = null;
  private readonly sent = new Map<string, Blob>();
  private readonly listeners = new Map<number, Question['onProgress']>();
  private lastId = 0;

  constructor(private readonly onDeath: () => void) {}

  private connect(): Bridge<StudyEndpoint> {
    if (this.bridge?.alive) return this.bridge;
    this.bridge = new Bridge<StudyEndpoint>(spare ?? newWorker(), this.onDeath);
    spare = null;
    this.sent.clear();
    const onProgress = (id: number, fractionDone: number) => this.listeners.get(id)?.(fractionDone);
    this.bridge.call((remote) => remote.listen(proxy(onProgress))).catch(() => {});
    return this.bridge;
  }

  /** Never throws: a cancelled request and a defect are failures too. */
  async ask<Name extends QueryName>(
    name: Name,
    argument: QueryArgument<Name>,
    { study, segment, files, signal, onProgress }: Question,
  ): Promise<Outcome<QueryResult<Name>>> {
    const cancelled = { ok: false, failure: notice('cancelled') } as const;
    if (signal?.aborted) return cancelled;
    const bridge = this.connect();
    const id = ++this.lastId;
    const unsent = [...files].filter(([hash, file]) => this.sent.get(hash) !== file);
    for (const [hash, file] of unsent) this.sent.set(hash, file);
    const withdraw = () => void bridge.call((remote) => remote.withdraw(id)).catch(() => {});
    signal?.addEventListener('abort', withdraw);
    this.listeners.set(id, onProgress);
    try {
      const outcome = await bridge.call<Outcome<unknown>>((remote) =>
        remote.ask({ id, name, argument, study, segment, files: unsent }),
      );
      return signal?.aborted ? cancelled : (outcome as Outcome<QueryResult<Name>>);
    } catch (error) {
      if (error instanceof Refusal) return { ok: false, failure: error.notice };
      console.error(error);
      return { ok: false, failure: notice('defect', { detail: String(error) }) };
    } finally {
      signal?.removeEventListener('abort', withdraw);
      this.listeners.delete(id);
    }
  }

  /** Whether the worker still takes messages, which it does not while a library loops on a damaged file. */
  answersWithin(milliseconds: number): Promise<boolean> {
    return new Promise((resolve) => {
      const answered = () => resolve(true);
      if (!this.bridge?.alive) return answered();
      setTimeout(resolve, milliseconds, false);
      this.bridge.call((remote) => remote.withdraw(0)).then(answered, answered);
    });
  }

  /** Frees every record and result that the worker holds. */
  stop(): void {
    this.bridge?.stop(new Refusal(notice('cancelled')));
  }
}
