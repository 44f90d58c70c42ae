/** Text for any value, thrown ones included. Never throws. */
export function describeValue(value: unknown): string {
  try {
    const message = (value as { message?: unknown } | null | undefined)?.message;
    return typeof message === 'string' ? message : String(value);
  } catch {
    return `[unreadable ${typeof value}]`;
  }
}
