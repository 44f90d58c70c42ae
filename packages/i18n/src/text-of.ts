/** A value as text in a message. Never throws. */
export function textOf(value: unknown): string {
  try {
    return String(value ?? '');
  } catch {
    return `[${typeof value}]`;
  }
}
