import { wrap, type Remote } from 'comlink';
import { notice, Refusal } from '../engine/notice';
import { watchLifeline } from './lifeline';

interface Mortal {
  lifeline(): Promise<string | null>;
}

/** A Comlink endpoint whose calls fail when its worker ends, where Comlink's own would hang. */
export class Bridge<Endpoint extends Mortal> {
  alive = true;
  private readonly remote: Remote<Endpoint>;
  private readonly waiting = new Set<(error: Error) => void>();

  constructor(
    private readonly worker: Worker,
    private readonly onDeath: () => void = () => {},
  ) {
    this.remote = wrap<Endpoint>(worker);
    worker.addEventListener('error', () => this.die());
    void (this.remote as Mortal).lifeline().then((name) => watchLifeline(name, () => this.die()));
  }

  call<Result>(request: (remote: Remote<Endpoint>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (!this.alive) return reject(new Refusal(notice('worker-stopped')));
      this.waiting.add(reject);
      void request(this.remote)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  stop(reason: Error): void {
    this.alive = false;
    this.worker.terminate();
    for (const reject of this.waiting) reject(reason);
    this.waiting.clear();
  }

  private die(): void {
    if (!this.alive) return;
    this.stop(new Refusal(notice('worker-stopped')));
    this.onDeath();
  }
}
