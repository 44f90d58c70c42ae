import { describeValue, isError, phrase, terminalText } from '@log-message/base/internal';
import type { Item } from '@log-message/core';

/** The message for a terminal, followed by what its error gathers and what caused it. */
export function fullText({ message, error }: Item): string {
  return terminalText([message, ...linesBelow(error, new Set())].join('\n'));
}

const MAX_NESTED = 100;

function linesBelow(error: unknown, seen: Set<unknown>): string[] {
  if (!isError(error) || seen.has(error) || seen.add(error).size > MAX_NESTED) return [];
  const { message, errors, cause } = error as Error & { errors?: unknown };
  const lines = (Array.isArray(errors) ? errors : []).flatMap((each) => [
    // An error with no message is already described by those that it gathers.
    ...(message ? [`- ${describeValue(each)}`] : []),
    ...linesBelow(each, seen).map((line) => `  ${line}`),
  ]);
  if (cause === undefined || seen.has(cause)) return lines;
  return [
    ...lines,
    phrase('caused by: {cause}', { cause: describeValue(cause) }),
    ...linesBelow(cause, seen),
  ];
}
