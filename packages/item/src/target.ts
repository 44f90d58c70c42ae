import { LogMessageError } from '@log-message/base/internal';

/** Named values that travel with a message. */
export type Fields = Record<string, unknown>;

export interface TargetFunction {
  /** `time` is when the message was logged, in epoch milliseconds. */
  (level: string, message: string, fields: Fields, time: number): unknown;
  /** Asks a `LogStack` to send each message in the async context in which it was logged. */
  keepContext?: boolean;
}

/** Runs the sending of one message. */
export type InContext = <Result>(send: () => Result) => Result;

/** For a target of ours that must note something at the moment that a message is logged. */
export interface AtCall {
  atCall?(level: string, fields: Fields): InContext;
}

/** Where messages go. A target that throws has not taken the message. */
export type Target = TargetFunction | { log(level: string, message: string, fields: Fields): unknown };

export function toTargetFunction(target: Target): TargetFunction {
  if (typeof target === 'function') return target;
  if (typeof target?.log === 'function')
    return (level, message, fields) => target.log(level, message, fields);
  throw new LogMessageError('ERR_LOG_TARGET', 'A target must be a function or an object with a log method');
}
