import { describeValue, isError, standardError, terminalText } from '@log-message/base/internal';
import type { Frame } from '@log-message/item';
import { captureFrames, copyData, type Caller } from '@log-message/item/internal';
import { Dispatcher, dispatchersByName, withCause } from './dispatcher.js';
import { Message } from './message.js';
import { toReason, type Reason } from './reasons.js';
import { ReportError } from './report-error.js';

/** What can be reported. An error that was caught is shown by its message. */
export type Reportable = Message | string | Error;

const TRACE_DEPTH = 20;

let fallback: Dispatcher[] | undefined;

function activeDispatchers(): Iterable<Dispatcher> {
  if (dispatchersByName().size > 0) return dispatchersByName().values();
  return (fallback ??= [
    new Dispatcher('stderr', (_level, text) => standardError.write(`${terminalText(text)}\n`), {}),
  ]);
}

function isNeeded(reason: Reason): boolean {
  for (const dispatcher of activeDispatchers()) if (dispatcher.takes(reason)) return true;
  return false;
}

/** Whether any dispatcher would take this reason, for skipping work that only a report needs. */
export function needs(reason: Reason | Lowercase<Reason>): boolean {
  return isNeeded(toReason(reason));
}

function messageOf(report: Reportable): Message | string {
  if (report instanceof ReportError && report.cause === undefined) return report.report;
  return (typeof report === 'object' && report !== null && Message.from(report)) || describeValue(report);
}

/** Takes `{ cause }` too, as `new Error` does. */
function causeOf(given: unknown): unknown {
  const isOptions =
    typeof given === 'object' && given !== null && Object.keys(given).join() === 'cause' && !isError(given);
  return isOptions ? (given as ErrorOptions).cause : given;
}

function dispatch(caller: Caller, reason: Reason, report: Reportable, given?: object, cause?: unknown): void {
  if (!isNeeded(reason)) return;
  const message = messageOf(report);
  const err = cause ?? (isError(report) ? report : undefined);
  const source =
    typeof message === 'string' ? {} : { ...message.values, domain: message.domain, msgid: message.msgid };
  const fields = { ...source, ...copyData(given ?? {}), reason, ...(err !== undefined && { err }) };
  let frames: readonly Frame[] | undefined;
  const occurrence = {
    reason,
    message,
    cause,
    fields,
    time: Date.now(),
    caller,
    frames: () => (frames ??= captureFrames(TRACE_DEPTH, caller)),
  };
  for (const dispatcher of [...activeDispatchers()]) dispatcher.dispatch(occurrence);
}

function raise(caller: Caller, reason: Reason, report: Reportable, fields?: object, cause?: unknown): never {
  dispatch(caller, reason, report, fields, cause);
  const message = messageOf(report);
  const origin = cause ?? (isError(report) ? report : undefined);
  const text = withCause(typeof message === 'string' ? message : message.message, cause);
  const error = new ReportError(reason, message, text, origin === undefined ? undefined : { cause: origin });
  Error.captureStackTrace(error, caller);
  throw error;
}

/** Details for whoever is debugging the program. */
export function trace(report: Reportable, fields?: object): void {
  dispatch(trace, 'TRACE', report, fields);
}

/** Something unexpected that the program can live with. It tests no condition. */
export function assert(report: Reportable, fields?: object): void {
  dispatch(assert, 'ASSERT', report, fields);
}

/** A step that a user may want to follow. */
export function info(report: Reportable, fields?: object): void {
  dispatch(info, 'INFO', report, fields);
}

/** Something that the user should know. */
export function notice(report: Reportable, fields?: object): void {
  dispatch(notice, 'NOTICE', report, fields);
}

/** A problem that the program got around. */
export function warning(report: Reportable, fields?: object): void {
  dispatch(warning, 'WARNING', report, fields);
}

/** A user's slip that the program got around. */
export function mistake(report: Reportable, fields?: object): void {
  dispatch(mistake, 'MISTAKE', report, fields);
}

/** A user's slip that stops the job. Throws. */
export function error(report: Reportable, fields?: object): never {
  raise(error, 'ERROR', report, fields);
}

/** A system error that stops the job. Throws. */
export function fault(report: Reportable, cause?: unknown, fields?: object): never {
  raise(fault, 'FAULT', report, fields, causeOf(cause));
}

/** A system error that needs attention, though the program goes on. */
export function alert(report: Reportable, cause?: unknown, fields?: object): void {
  dispatch(alert, 'ALERT', report, fields, causeOf(cause));
}

/** A system error that stops the program. Throws. */
export function failure(report: Reportable, cause?: unknown, fields?: object): never {
  raise(failure, 'FAILURE', report, fields, causeOf(cause));
}

/** A bug. Shows the stack, and throws. */
export function panic(report: Reportable, fields?: object): never {
  raise(panic, 'PANIC', report, fields);
}
