import { ANY, checkOption, checkOptions, LIMIT, NAME, optionError } from '@log-message/base/internal';
import type { Options } from '@log-message/core';
import { OPTION_KINDS, overConfigured } from '@log-message/core/internal';

export interface RedisStoreOptions extends Pick<
  Options,
  'tag' | 'level' | 'verbose' | 'remove' | 'chrono' | 'traceDepth' | 'redact' | 'secrets' | 'handlers'
> {
  /** The stream's key. Default `log-message`. */
  key?: string;
  /** This writer trims the stream to so many items. Default 100,000; may be `Infinity`. */
  maxItems?: number;
  /** Items that may wait for Redis. Past that the oldest are dropped. Default 100,000. */
  maxQueuedItems?: number;
  /** The same bound for their text. Default 64 MiB. */
  maxQueuedBytes?: number;
  /** How long a call, `close` included, waits for Redis. Default 10,000. */
  timeoutMs?: number;
  /** The name of a primary. The URL then names a sentinel that watches it. */
  sentinel?: string;
  /** For `rediss://` with a private authority or a client certificate, as in `tls.connect`. */
  tls?: { ca?: string; cert?: string; key?: string; servername?: string };
}

export interface RedisSettings extends Required<
  Pick<RedisStoreOptions, 'key' | 'maxItems' | 'maxQueuedItems' | 'maxQueuedBytes' | 'timeoutMs'>
> {
  readonly sentinel: string | undefined;
  readonly tls: RedisStoreOptions['tls'];
  /** For the local store that turns input into items. */
  readonly local: Options;
}

const { maxItems, tag, level, verbose, remove, chrono, traceDepth, redact, secrets, handlers } = OPTION_KINDS;
const KINDS = {
  ...{
    key: ANY,
    maxItems,
    maxQueuedItems: ANY,
    maxQueuedBytes: ANY,
    timeoutMs: ANY,
    tls: ANY,
    sentinel: NAME,
  },
  ...{ tag, level, verbose, remove, chrono, traceDepth, redact, secrets, handlers },
};
const LONGEST_TIMER = 2 ** 31 - 1;

export function readOptions(options: RedisStoreOptions): RedisSettings {
  checkOptions(options, KINDS);
  const {
    key = 'log-message',
    maxItems = 100_000,
    maxQueuedItems = 100_000,
    maxQueuedBytes = 64 * 2 ** 20,
    timeoutMs = 10_000,
    tls,
    sentinel,
    ...local
  } = options;
  if (typeof key !== 'string' || key === '' || (key.includes('}') && !hasHashTag(key))) {
    throw optionError('key', 'non-empty string with no stray "}"');
  }
  return {
    key,
    maxItems,
    maxQueuedItems: Math.max(1, checkOption('maxQueuedItems', maxQueuedItems, LIMIT)),
    maxQueuedBytes: checkOption('maxQueuedBytes', maxQueuedBytes, LIMIT),
    timeoutMs: Math.min(checkOption('timeoutMs', timeoutMs, LIMIT), LONGEST_TIMER),
    tls,
    sentinel,
    local: { ...overConfigured(local), private: true, maxItems: 1, maxBytes: Infinity },
  };
}

export function hasHashTag(key: string): boolean {
  return /^[^{]*\{[^}]+\}/.test(key);
}
