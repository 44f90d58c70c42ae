// A string is iterable too, but a lone one always means one element, never its characters.

export function listOf<List extends readonly string[]>(given: List | string): List | string[] {
  return typeof given === 'string' ? [given] : given;
}

export function setOf(given: Iterable<string>): ReadonlySet<string> {
  if (typeof given === 'string') return new Set([given]);
  return given instanceof Set ? given : new Set(given);
}
