const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype);

/** Makes `next` reuse every part of `previous` that is equal, so that what has not changed is not drawn again. */
export function share<Value>(previous: unknown, next: Value): Value {
  if (previous === next || !isPlain(previous) || !isPlain(next)) return next;
  const parts: Record<string, unknown> = next;
  const keys = Object.keys(parts);
  let equal = Array.isArray(previous) === Array.isArray(next) && keys.length === Object.keys(previous).length;
  for (const key of keys) {
    if (!Object.hasOwn(previous, key)) equal = false;
    else {
      const part = share(previous[key], parts[key]);
      if (part !== parts[key]) parts[key] = part;
      equal &&= Object.is(part, previous[key]);
    }
  }
  return equal ? (previous as Value) : next;
}
