import { isError, terminalLine, terminalText } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { isPlainRecord, toJsonValue } from '@log-message/item/internal';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Has a text layout print the fields of our own line as one line of JSON, with an error's stack under it. */
export function onOneLine(fields: unknown): void {
  if (isPlainRecord(fields)) Reflect.defineProperty(fields, INSPECT, { value: printed, configurable: true });
}

function printed(this: Fields): string {
  const stack = isError(this.err) ? this.err.stack : undefined;
  const json = JSON.stringify(toJsonValue(this), (key, value: unknown) =>
    key === 'stack' && value === stack ? undefined : value,
  );
  return terminalLine(json) + (stack ? `\n  ${terminalText(stack)}` : '');
}
