import { describeValue, warnOnce } from '@log-message/base/internal';

/** A fault of ours must never stop the program. Gives undefined after one. */
export function guarded<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    const values = { cause: describeValue(error) };
    warnOnce(
      'LOG_REGISTER_FAILED',
      'A part of hold/register failed, and the program runs on without it: {cause}',
      values,
      '',
    );
    return undefined;
  }
}

type Method = (this: object, ...args: unknown[]) => unknown;

/** Calls `then` with the object, each time that this method of its class has run. */
export function after(prototype: object, name: string, then: (self: object) => unknown): void {
  const methods = prototype as Record<string, Method>;
  const method = methods[name]!;
  methods[name] = function (...args) {
    const result = method.apply(this, args);
    guarded(() => then(this));
    return result;
  };
}
