import { processState } from '@log-message/base/internal';
import { hasOpenedUnits, inContext } from '@log-message/stack/internal';
import { replace } from '../patching/replace.js';
import type { Form, Operation, Result } from './operation.js';
import type { Io } from './source.js';
import { describeSql, describeSqlError, type Dialect } from './sql-text.js';

export type Method<Self = unknown> = (this: Self, ...args: unknown[]) => unknown;
type ResultOf = (value: unknown) => Result;

export const WAIT: Form = { kind: 'sql', describe: String, describeError: describeSqlError, isWait: true };

export function queryForm(dialect: Dialect): Form {
  return { kind: 'sql', describe: (sql) => describeSql(sql, dialect), describeError: describeSqlError };
}

/** Replaces a method once, if this version has it. `call` runs in its place while I/O is recorded. */
export function intercept<Self>(
  io: Io,
  prototype: object,
  name: string,
  call: (self: Self, args: unknown[], original: Method<Self>) => unknown,
): void {
  // Not known from the method itself, which OpenTelemetry may have wrapped since.
  const patched = processState('sqlMethods', () => new WeakMap<object, Set<string>>());
  const names = patched.get(prototype) ?? new Set<string>();
  if (names.has(name) || typeof Reflect.get(prototype, name) !== 'function') return;
  patched.set(prototype, names.add(name));
  replace<Method<Self>>(prototype, name, (original) => {
    function method(this: Self, ...args: unknown[]): unknown {
      return io.isOn ? call(this, args, original) : original.apply(this, args);
    }
    return Object.defineProperties(method, {
      name: { value: original.name },
      length: { value: original.length },
    });
  });
}

/** For what a pool does on behalf of whoever waits, in the context of whoever woke it. */
export function runInNoStory(io: Io, prototype: object, names: readonly string[]): void {
  for (const name of names)
    intercept(io, prototype, name, (self, args, original) =>
      hasOpenedUnits()
        ? inContext(undefined, Reflect.apply, original, self, args)
        : original.apply(self, args),
    );
}

/** A callback that ends the operation, and then runs the program's in the scope of this moment. */
export function ending(
  io: Io,
  operation: Operation | undefined,
  callback: Method,
  resultOf?: ResultOf,
): Method {
  return io.bind(function (this: unknown, ...args: unknown[]) {
    io.guard(() => (args[0] ? operation?.fail(args[0]) : operation?.end(resultOf?.(args[1]))));
    return callback.apply(this, args);
  });
}

/** Gives a promise in the place of this one, so that a rejection that the program ignores is still unhandled. */
export function following(
  io: Io,
  operation: Operation | undefined,
  promise: unknown,
  resultOf?: ResultOf,
): unknown {
  if (!operation) return promise;
  if (typeof (promise as PromiseLike<unknown> | undefined)?.then !== 'function') {
    io.guard(() => operation.cancel());
    return promise;
  }
  return (promise as PromiseLike<unknown>).then(
    (value) => {
      io.guard(() => operation.end(resultOf?.(value)));
      return value;
    },
    (error: unknown) => {
      io.guard(() => operation.fail(error));
      throw error;
    },
  );
}

/** Calls the library's method. If that throws, the operation has failed. */
export function attempt<Self>(
  io: Io,
  operation: Operation | undefined,
  method: Method<Self>,
  self: Self,
  args: unknown[],
): unknown {
  try {
    return method.apply(self, args);
  } catch (error) {
    io.guard(() => operation?.fail(error));
    throw error;
  }
}

export function callbackIndex(args: readonly unknown[]): number {
  return args.findLastIndex((arg) => typeof arg === 'function');
}

/** Records a method that gives a connection, to a callback or through a promise. */
export function recordWait(io: Io, prototype: object, name: string, text: string): void {
  intercept(io, prototype, name, (self, args, original) => {
    const operation = io.guard(() => io.begin(WAIT, text));
    const at = callbackIndex(args);
    if (at >= 0) args[at] = ending(io, operation, args[at] as Method);
    const result = attempt(io, operation, original, self, args);
    return at >= 0 ? result : following(io, operation, result);
  });
}
