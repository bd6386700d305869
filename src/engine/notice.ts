export type NoticeParameters = Record<string, string | number>;

/** A warning or a failure. Its sentence is the wording `notice.<code>`, which names the cause and the remedy. */
export interface Notice {
  code: string;
  parameters?: NoticeParameters;
}

export function notice(code: string, parameters?: NoticeParameters): Notice {
  return parameters ? { code, parameters } : { code };
}

/** Input or a computation that we decline on purpose. Any other error is a defect. */
export class Refusal extends Error {
  constructor(readonly notice: Notice) {
    super(`${notice.code} ${JSON.stringify(notice.parameters ?? {})}`);
  }
}

export function refuse(code: string, parameters?: NoticeParameters): never {
  throw new Refusal(notice(code, parameters));
}

/** A result that may have been refused, in a form that survives a worker boundary and JSON. */
export type Outcome<Value> = { ok: true; value: Value } | { ok: false; failure: Notice };

function failureOf(error: unknown): Outcome<never> {
  if (error instanceof Refusal) return { ok: false, failure: error.notice };
  throw error;
}

export function attempt<Value>(compute: () => Value): Outcome<Value> {
  try {
    return { ok: true, value: compute() };
  } catch (error) {
    return failureOf(error);
  }
}

export async function attemptAsync<Value>(compute: () => Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { ok: true, value: await compute() };
  } catch (error) {
    return failureOf(error);
  }
}

export function valueOf<Value>(outcome: Outcome<Value>): Value {
  if (outcome.ok) return outcome.value;
  throw new Refusal(outcome.failure);
}
