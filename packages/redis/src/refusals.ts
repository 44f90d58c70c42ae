import { describeValue, LogMessageError } from '@log-message/base/internal';

/** An error that Redis itself gave. */
export interface Refusal {
  readonly text: string;
  /** `wait`: it passes by itself. `reconnect`: the server is a replica now, and its name may lead to the new primary. */
  readonly remedy: 'wait' | 'reconnect' | undefined;
}

const REMEDIES: readonly (readonly [RegExp, Refusal['remedy']])[] = [
  [/^(READONLY|MASTERDOWN)\b/, 'reconnect'],
  [/^(LOADING|BUSY|TRYAGAIN|CLUSTERDOWN|MOVED|ASK|UNBLOCKED)\b/, 'wait'],
];

/** Those of the system, such as ECONNREFUSED. A certificate that is not trusted has a code of another form. */
const SYSTEM_CODE = /^E(?:AI_)?[A-Z]+$/;

/** Our errors that stand for passing trouble. They can't carry the client's, which has the arguments of AUTH. */
const passing = new WeakSet<LogMessageError>();

/** Whether trying again may help, with nobody changing the set-up. */
export function isPassing(error: unknown): boolean {
  if (error instanceof LogMessageError) return passing.has(error);
  const refusal = refusalOf(error);
  if (refusal) return refusal.remedy !== undefined;
  // The client gives no code to a connection that was closed or stayed silent.
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code !== 'string' || SYSTEM_CODE.test(code);
}

/** Returns `ours`, which `isPassing` then judges as it does `reason`. */
export function judgedAs(reason: unknown, ours: LogMessageError): LogMessageError {
  if (isPassing(reason)) passing.add(ours);
  return ours;
}

/** Undefined if the trouble is with the connection. `keys` are those of the command, which Redis 7.0 does not name. */
export function refusalOf(error: unknown, keys: readonly string[] = []): Refusal | undefined {
  const message = describeValue(error);
  // A cluster's client tries several times itself, and then quotes the last answer.
  const reply =
    (error as Error)?.name === 'ReplyError' ? message : /Last error: ReplyError: (.*)/.exec(message)?.[1];
  if (reply === undefined) return undefined;
  const text = reply.replace(/ script: [\da-f]{40}.*/, '');
  const named = /^NOPERM.*one of the keys/.test(text) && keys.length > 0 ? ` (${keys.join(', ')})` : '';
  return { text: text + named, remedy: REMEDIES.find(([pattern]) => pattern.test(text))?.[1] };
}
