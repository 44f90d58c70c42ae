let latest = 0;

/** `Date.now()`, but the same boxed number for a whole millisecond, which saves each item an object. */
export function now(): number {
  const time = Date.now();
  if (time !== latest) latest = time;
  return latest;
}
