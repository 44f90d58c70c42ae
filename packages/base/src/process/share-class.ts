/** Makes `instanceof` true also for instances from another copy of the class, such as its CommonJS build. */
export function shareClass(shared: abstract new (...args: never[]) => object, name: string): void {
  const mark = Symbol.for(`log-message.${name}`);
  Object.defineProperty(shared.prototype, mark, { value: true });
  Object.defineProperty(shared, Symbol.hasInstance, {
    configurable: true,
    value(this: unknown, value: unknown): boolean {
      // A user's subclass inherits this method, and must not take in the whole family.
      return this === shared
        ? mark in Object(value)
        : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
