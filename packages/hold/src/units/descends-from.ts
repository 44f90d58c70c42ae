/** `instanceof` by the names of classes, as a program may have several copies of a library and we import none. */
export function descendsFrom(value: unknown, names: readonly string[]): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return names.includes(value.constructor?.name) || descendsFrom(Object.getPrototypeOf(value), names);
}
