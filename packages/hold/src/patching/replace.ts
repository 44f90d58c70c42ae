type Method = (this: never, ...args: never[]) => unknown;

/** Where a method of ours keeps the one that it replaced. */
const REPLACED = Symbol.for('log-message.replaced');

/** Replaces a method, and returns the undo. `make` gets the owner's own method, even if we have replaced it before. */
export function replace<Replaced extends Method>(
  target: object,
  key: PropertyKey,
  make: (original: Replaced) => Replaced,
): () => void {
  const methods = target as Record<PropertyKey, Replaced & { [REPLACED]?: Replaced }>;
  const before = Object.getOwnPropertyDescriptor(target, key);
  const original = methods[key]![REPLACED] ?? methods[key]!;
  const value = Object.defineProperty(make(original), REPLACED, { value: original });
  Object.defineProperty(target, key, {
    value,
    enumerable: before?.enumerable ?? false,
    writable: true,
    configurable: true,
  });
  return () => {
    // Something else may have wrapped it since.
    if (methods[key] !== value) return;
    if (before) Object.defineProperty(target, key, before);
    else delete methods[key];
  };
}

export function isReplaced(method: object): boolean {
  return REPLACED in method;
}

/** The object in the chain of prototypes that defines `key` last, nearest to the base class. */
export function definerOf(object: object, key: PropertyKey): object | undefined {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return (prototype && definerOf(prototype, key)) ?? (Object.hasOwn(object, key) ? object : undefined);
}
