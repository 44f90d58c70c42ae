import { isError, terminalLine, terminalText } from '@log-message/base/internal';
import { severityOf, type TargetFunction } from '@log-message/item';
import { toJsonValue } from './record-fields.js';

/** What `toConsole` uses of a console. */
export type ConsoleLike = Record<'debug' | 'info' | 'warn' | 'error', (text: string) => void>;

/** Where a console method that holds its messages keeps the one that prints. */
export const UNHELD = Symbol.for('log-message.unheld');

// console.trace would add a stack trace of its own.
const METHODS = {
  trace: 'debug',
  debug: 'debug',
  info: 'info',
  warn: 'warn',
  error: 'error',
  fatal: 'error',
} as const;

/** A target that prints `time LEVEL message {fields}`, then the stack of each error among the fields. */
export function toConsole(output: ConsoleLike = console): TargetFunction {
  return (level, message, fields, time) => {
    const severity = severityOf(level);
    const errors = Object.values(fields ?? {}).filter(isError);
    const stacks = errors.map((error) => String(error.stack));
    const json = JSON.stringify(toJsonValue(fields ?? {}), (key, value) =>
      key === 'stack' && stacks.includes(value) ? undefined : value,
    );
    const head = `${new Date(time).toISOString()} ${severity.toUpperCase()} ${terminalText(message)}`;
    const line = json === '{}' ? head : `${head} ${terminalLine(json)}`;
    const method: ConsoleLike['info'] & { [UNHELD]?: ConsoleLike['info'] } = output[METHODS[severity]];
    // With one argument, the console reads no placeholders.
    (method[UNHELD] ?? method).call(
      output,
      [line, ...stacks.map((stack) => terminalText(stack))].join('\n  '),
    );
  };
}
