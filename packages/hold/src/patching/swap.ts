/** Sets properties, and returns the function that puts back what was there. */
export function swap(target: object, properties: object): () => void {
  const before = Reflect.ownKeys(properties).map(
    (key) => [key, Object.getOwnPropertyDescriptor(target, key)] as const,
  );
  Object.assign(target, properties);
  return () => {
    for (const [key, descriptor] of before) {
      if (descriptor) Object.defineProperty(target, key, descriptor);
      else Reflect.deleteProperty(target, key);
    }
  };
}

/** Calls `fn` while the target has these properties. */
export function whileSwapped<Result>(target: object, properties: object, fn: () => Result): Result {
  const putBack = swap(target, properties);
  try {
    return fn();
  } finally {
    putBack();
  }
}
