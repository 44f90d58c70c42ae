import { describeValue } from '@log-message/base/internal';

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
