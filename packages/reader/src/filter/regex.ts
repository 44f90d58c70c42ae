export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Runs `parse`, and names the flag in its error. */
export function forFlag<Value>(flag: string, parse: () => Value): Value {
  try {
    return parse();
  } catch (cause) {
    throw new Error(`${flag}: ${(cause as Error).message}`, { cause });
  }
}
