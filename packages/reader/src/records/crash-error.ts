import { reviveError } from '../from-item.js';
import { errorInTrace } from './errors.js';

const NODE_QUOTE = /^.*:\d+\n.*\n\s*\^+ *\n/;
const NODE_ENDING = /\n(?:\(Use `node --trace-|Node\.js v\d).*/g;
const GO_PANIC = /^(?:http2?: panic serving \S+: )?(.*)(?:\n.*){0,9}?\ngoroutine \d+ \[/;
const GROUP_HEADING = /^ +\| ([\w.]+)(?:: (.*))?$/gm;

/** The error in a crash whose text does not name it as a stack trace does. */
export function crashError(text: string): Error | undefined {
  return nodeError(text) ?? goError(text) ?? groupError(text);
}

/** Node quotes the line that threw, and then prints the value, which need not be an error. */
function nodeError(text: string): Error | undefined {
  const quote = NODE_QUOTE.exec(text)?.[0];
  if (!quote) return undefined;
  const thrown = text.slice(quote.length).replace(NODE_ENDING, '');
  if (/\n +at /.test(thrown)) return errorInTrace(thrown);
  return reviveError({ name: 'Error', message: thrown.replace(/\s*\n\s*/g, ' '), stack: text }) as Error;
}

function goError(stack: string): Error | undefined {
  const message = stack.includes('\ngoroutine ') ? GO_PANIC.exec(stack)?.[1] : undefined;
  return message === undefined ? undefined : (reviveError({ name: 'panic', message, stack }) as Error);
}

/** Python names a group first, and then each of its members. */
function groupError(stack: string): Error | undefined {
  const start = stack.indexOf('+ Exception Group Traceback');
  if (start < 0) return undefined;
  const [group, ...errors] = [...stack.slice(start).matchAll(GROUP_HEADING)].map(
    ([heading, name, message = '']) => ({ name, message, stack: heading.replace(/^ +\| /, '') }),
  );
  return group && (reviveError({ ...group, stack, errors }) as Error);
}
