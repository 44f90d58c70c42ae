import { processState } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';

/** A report on its way to a target. `caller` is the function of ours that the reporter called. */
interface Report {
  readonly caller: (...args: never[]) => unknown;
  readonly text: string;
  readonly fields: Fields;
}

interface CallStackParser {
  useCallStack?: boolean;
  parseCallStack?: (error: Error, linesToSkip?: number) => unknown;
}

/** log4js passes over the error's heading and three frames of its own. */
const SKIPPED_LINES = 4;

let shared: { report?: Report } | undefined;

function inFlight(): { report?: Report } {
  return (shared ??= processState('reportInFlight', () => ({})));
}

/** Runs `send` so that log4js, be it the target or behind it, takes the reporter for the call site. */
export function asReporter<Result>(report: Report, target: object, send: () => Result): Result {
  const state = inFlight();
  const outer = state.report;
  state.report = report;
  try {
    return atCallSite(target, report.text, report.fields, send);
  } finally {
    state.report = outer;
  }
}

/** Runs `log`. If the message is the report in flight, the logger parses the reporter's stack in place of ours. */
export function atCallSite<Result>(logger: object, text: string, fields: Fields, log: () => Result): Result {
  const { report } = inFlight();
  // A report can release held messages, which came from elsewhere.
  if (!report || (report.text !== text && report.fields !== fields)) return log();
  const parser = logger as CallStackParser;
  const parse = parser.parseCallStack;
  if (typeof parse !== 'function' || !parser.useCallStack) return log();

  parser.parseCallStack = (error, linesToSkip) => {
    // At once, as an appender may log too.
    parser.parseCallStack = parse;
    const skipped = String(error.stack).split('\n').slice(0, SKIPPED_LINES);
    Error.captureStackTrace(error, report.caller);
    // Built-ins such as Array.forEach have no position, and are nobody's call site.
    const frames = String(error.stack).match(/^.*:\d+:\d+\)?$/gm) ?? [];
    error.stack = [...skipped, ...frames].join('\n');
    return parse.call(parser, error, linesToSkip);
  };
  try {
    return log();
  } finally {
    parser.parseCallStack = parse;
  }
}
