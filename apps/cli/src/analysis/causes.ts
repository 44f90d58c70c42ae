import type { Fields } from '@log-message/item';

const MAX_DEPTH = 8;
const MAX_MEMBERS = 20;
/** As Java, pino, Node's `inspect` and .NET write a cause, and Python a member of a group. */
const CAUSE = /^\s*(?:[Cc]aused by:|\[cause\]:|--->) (.+)|^ {4,}\| ([\w.]+(?:Error|Exception)\b.*)/gm;
/** Python writes the cause first. */
const PYTHON_CAUSE =
  /^(\S.*)\n+(?:The above exception was the direct cause|During handling of the above exception)/m;
/** A stack that either of those fits has one of these. Each starts at a rare letter, which is quick to find. */
const CAUSE_MARKS = ['by:', '[cause]:', '--->', '| ', 'bove exception'];

/** The errors at the bottom of this one: the end of its chain of causes, or that of each of its members. */
export function rootCauses(error: unknown, depth = 0): unknown[] {
  const { cause, errors, aggregateErrors, stack } = Object(error) as Fields;
  const members = errors ?? aggregateErrors;
  const inner: unknown[] =
    cause != null ? [cause] : Array.isArray(members) ? members.slice(0, MAX_MEMBERS) : [];
  if (inner.length === 0 || depth === MAX_DEPTH) return typeof stack === 'string' ? causesIn(stack) : [];
  return inner.flatMap((each) => {
    const deeper = rootCauses(each, depth + 1);
    return deeper.length > 0 ? deeper : [each];
  });
}

function causesIn(stack: string): Fields[] {
  if (!CAUSE_MARKS.some((mark) => stack.includes(mark))) return [];
  const last = [...stack.matchAll(CAUSE)].at(-1);
  const text = last ? (last[1] ?? last[2]) : PYTHON_CAUSE.exec(stack)?.[1];
  if (text === undefined) return [];
  const [, name, message = text] = /^([\w.$]+): (.*)/.exec(text) ?? [];
  return [{ name, message, stack: last && stack.slice(last.index) }];
}
