import { createContext, use, useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { notice, type Notice } from '../../engine/notice';
import type { QueryArgument, QueryName, QueryResult } from '../../workers/study-client';
import { share } from './share';
import { studyStore } from './study';
import { useView } from './view';
import { ask, useRevision } from './workspace';

export interface Answer<Value> {
  /** While `pending`, this is still the answer to the previous study or argument. */
  value?: Value;
  failure?: Notice;
  pending: boolean;
  /** From 0 to 1, once the work has proved long. */
  progress?: number;
}

export interface Query<Value> extends Answer<Value> {
  cancel(): void;
  retry(): void;
}

// A quick answer is awaited and drawn, so that curves follow a slider. A slow one is dropped for the newer question.
const patienceMilliseconds = 150;

// What is secondary waits for a pause in the edits, but still follows a long drag.
const unhurriedMilliseconds = { pause: 60, longest: 300 };

/** Around what is secondary: its queries let those of the main chart go first. */
export const Unhurried = createContext(false);

class Asker<Name extends QueryName> {
  answer: Answer<QueryResult<Name>> = { pending: true };
  private listener = () => {};
  private running: AbortController | null = null;
  private next: (() => void) | null = null;
  private impatience = 0;
  private delay = 0;
  private deadline = 0;
  private rendered = this.answer;
  /** Most components never look at `pending` or `progress`, and need not render when only those change. */
  watched = false;

  readonly subscribe = (listener: () => void) => {
    this.listener = listener;
    return () => this.stop();
  };

  readonly read = () => this.rendered;

  private publish(answer: Answer<QueryResult<Name>>): void {
    this.answer = answer;
    if (!this.watched && answer.value === this.rendered.value && answer.failure === this.rendered.failure)
      return;
    this.rendered = answer;
    this.listener();
  }

  requestSoon(request: () => void): void {
    if (!this.answer.pending) this.publish({ ...this.answer, pending: true });
    clearTimeout(this.delay);
    this.delay = window.setTimeout(request, unhurriedMilliseconds.pause);
    this.deadline ||= window.setTimeout(request, unhurriedMilliseconds.longest);
  }

  dropDelayed(): void {
    clearTimeout(this.delay);
    clearTimeout(this.deadline);
    this.delay = this.deadline = 0;
  }

  request(name: Name, argument: QueryArgument<Name>): void {
    this.dropDelayed();
    if (!this.answer.pending) this.publish({ ...this.answer, pending: true });
    const start = () => void this.start(name, argument);
    if (!this.running) return start();
    if (!this.next) this.impatience = window.setTimeout(() => this.next?.(), patienceMilliseconds);
    this.next = start;
  }

  private async start(name: Name, argument: QueryArgument<Name>): Promise<void> {
    const controller = new AbortController();
    const onProgress = (progress: number) =>
      this.running === controller && this.publish({ ...this.answer, progress });
    const asked = ask(name, argument, { signal: controller.signal, onProgress });
    this.stop();
    this.running = controller;
    const outcome = await asked;
    if (this.running !== controller) return;
    this.running = null;
    const pending = this.next !== null || this.delay !== 0;
    this.next?.();
    this.publish(
      outcome.ok
        ? { value: share(this.answer.value, outcome.value), pending }
        : { failure: outcome.failure, pending },
    );
  }

  stop(): void {
    clearTimeout(this.impatience);
    this.running?.abort();
    this.running = this.next = null;
  }

  end(answer: Answer<QueryResult<Name>>): void {
    this.stop();
    this.dropDelayed();
    this.publish(answer);
  }
}

const idle = { pending: false };

/** The answer to a query about the open study and the viewed segment, kept up to date. The argument is JSON. */
export function useQuery<Name extends QueryName>(
  name: Name,
  argument?: QueryArgument<Name>,
  { enabled = true, unhurried = false } = {},
): Query<QueryResult<Name>> {
  const [asker] = useState(() => new Asker<Name>());
  const answer = useSyncExternalStore(asker.subscribe, asker.read);
  const waits = use(Unhurried) || unhurried;
  const argumentText = JSON.stringify([argument]);

  const request = useMemo(
    () => () => asker.request(name, argument),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the argument counts by value
    [asker, name, argumentText],
  );

  useEffect(() => {
    if (!enabled) return asker.end(idle);
    request();
    const subscriptions = [
      studyStore.subscribe(waits ? () => asker.requestSoon(request) : request),
      () => asker.dropDelayed(),
      useRevision.subscribe(request),
      useView.subscribe((view, previous) => view.segment !== previous.segment && request()),
    ];
    return () => subscriptions.forEach((unsubscribe) => unsubscribe());
  }, [asker, enabled, request, waits]);

  return useMemo(
    () => ({
      value: enabled ? answer.value : undefined,
      failure: enabled ? answer.failure : undefined,
      get pending() {
        asker.watched = true;
        return enabled && asker.answer.pending;
      },
      get progress() {
        asker.watched = true;
        return asker.answer.progress;
      },
      cancel: () => asker.end({ failure: notice('cancelled'), pending: false }),
      retry: request,
    }),
    [answer, asker, enabled, request],
  );
}
