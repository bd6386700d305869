// A worker that is killed fires no event. It holds a lock for life instead, which its owner then obtains.

export async function holdLifeline(): Promise<string | null> {
  if (!navigator.locks) return null;
  const name = `qxlab-worker-${crypto.randomUUID()}`;
  await new Promise<void>((held) => {
    void navigator.locks.request(name, () => new Promise(() => held()));
  });
  return name;
}

export function watchLifeline(name: string | null, onEnd: () => void): void {
  if (name !== null) void navigator.locks.request(name, onEnd);
}
