import { describeValue, isError, phrase } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { cutText, fieldsOfError, readProperty, showValue } from '@log-message/item/internal';
import { childOutcome, withoutOutput } from './child-process.js';
import { isOurFrame } from './frames.js';

const MAX_NESTED = 100;
const MAX_FRAMES = 100;
const FRAME = /^\s+at /;

/** An error's message, with how its child process ended if it had one. */
export function errorSummary(error: unknown): string {
  if (!isError(error)) return describeOther(error);
  const child = childOutcome(fieldsOfError(error));
  const message = describeValue(error);
  return child ? `${withoutOutput(message, child)}${child.ending}` : message;
}

/** What a printed line says below an error: its child's stderr, the errors that it gathers, and its causes. */
export function briefLines(error: unknown, seen = new Set<unknown>()): string[] {
  if (!isError(error) || seen.has(error) || seen.add(error).size > MAX_NESTED) return [];
  const fields = fieldsOfError(error);
  const { message, cause } = fields;
  const gathered = gatheredBy(error).flatMap((each) => [
    // An error with no message is already described by those that it gathers.
    ...(message ? [`- ${errorSummary(each)}`] : []),
    ...indented(briefLines(each, seen)),
  ]);
  const lines = [...(childOutcome(fields)?.lines ?? []), ...gathered];
  if (cause === undefined || cause === null || seen.has(cause)) return lines;
  return [...lines, causedBy(errorSummary(cause)), ...briefLines(cause, seen)];
}

/** What the dump says of an error: its name, fields and stack, and the same for each error inside it. */
export function fullLines(error: unknown, seen = new Set<unknown>()): string[] {
  if (!isError(error)) return [describeOther(error)];
  if (seen.has(error) || seen.add(error).size > MAX_NESTED) return [cutText(errorSummary(error))];
  const fields = fieldsOfError(error);
  const child = childOutcome(fields);
  const { name, message, stack, cause, ...own }: Fields = child?.otherFields ?? fields;
  if (gatheredBy(error).length > 0) delete own.errors;
  const details = Object.keys(own).length > 0 ? ` ${showValue(own)}` : '';
  const lines = [
    `${describeValue(name)}: ${cutText(errorSummary(error).trimEnd())}${details}`,
    ...framesOf(stack, message),
    ...(child?.lines ?? []),
    ...gatheredBy(error).flatMap((each) => {
      const [head, ...rest] = fullLines(each, seen);
      return [`- ${head}`, ...indented(rest)];
    }),
  ];
  if (cause === undefined || cause === null || seen.has(cause)) return lines;
  const [head, ...rest] = fullLines(cause, seen);
  return [...lines, causedBy(head!), ...rest];
}

/** The message may have frames of its own, such as those in a child's stderr. */
function framesOf(stack: unknown, message: unknown): string[] {
  if (typeof stack !== 'string') return [];
  const at = typeof message === 'string' ? stack.indexOf(message) : -1;
  const lines = stack.slice(at < 0 ? 0 : at + (message as string).length).split('\n');
  return lines
    .filter((line) => FRAME.test(line) && !isOurFrame(line.trim()))
    .slice(0, MAX_FRAMES)
    .map((line) => `  ${cutText(line.trim())}`);
}

function gatheredBy(error: Error): unknown[] {
  const errors = readProperty(error, 'errors');
  if (!Array.isArray(errors)) return [];
  const missing = errors.length - MAX_NESTED;
  return missing > 0 ? [...errors.slice(0, MAX_NESTED), phrase('{count} more', { count: missing })] : errors;
}

function describeOther(value: unknown): string {
  return typeof value === 'object' && value !== null ? showValue(value) : cutText(describeValue(value));
}

const causedBy = (cause: string): string => phrase('caused by: {cause}', { cause });
const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
