import { describeValue, isError } from '@log-message/base/internal';

export interface Failure {
  message?: string;
  stack?: string;
}

/** Adds to the stack too, as some runners print only that, and Vitest merges failures whose stacks are equal. */
export function addReport(failure: Failure, report: string): void {
  const { message = '', stack = '' } = failure;
  const found = message === '' ? -1 : stack.indexOf(message);
  const frames = stack.indexOf('\n    at ', found < 0 ? 0 : found + message.length);
  const at = frames < 0 ? stack.length : frames;
  failure.message = `${message}\n\n${report}\n`;
  failure.stack = `${stack.slice(0, at)}\n\n${report}\n${stack.slice(at)}`;
}

/** A copy of what was thrown, with the report. The original may be frozen, or be thrown by other tests too. */
export function copyWithReport(thrown: unknown, report: string): unknown {
  if (report === '') return thrown;
  const copy = new Error(isError(thrown) ? thrown.message : describeValue(thrown));
  if (isError(thrown)) {
    Object.assign(copy, thrown, { name: thrown.name, stack: thrown.stack });
    for (const key of ['cause', 'errors'])
      if (key in thrown) Reflect.set(copy, key, Reflect.get(thrown, key));
  } else copy.cause = thrown;
  addReport(copy, report);
  return copy;
}
