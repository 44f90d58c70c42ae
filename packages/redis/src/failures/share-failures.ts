import { ANY, checkOption, checkOptions, LIMIT } from '@log-message/base/internal';
import { onFailure } from '@log-message/core/internal';
import type { LogStack } from '@log-message/stack';
import { adapterOf } from '@log-message/stack/internal';
import { readOptions, type RedisStoreOptions } from '../options.js';
import { parseUrl } from '../server-url.js';
import { FailureExchange } from './failure-exchange.js';
import { FailureStream } from './failure-stream.js';

/**
 * Has a failure in any process release the held lines of its trace in all that share the stream. `log` needs the option
 * `traces`. `key` is by default `log-message:failures`, and a scope that succeeds is kept for `lingerMs`, by default 30,000.
 */
export async function shareFailures(
  log: LogStack,
  url: string,
  options: Pick<RedisStoreOptions, 'key' | 'timeoutMs' | 'sentinel' | 'tls'> & { lingerMs?: number } = {},
): Promise<{ close(): Promise<void> }> {
  checkOptions(options, { key: ANY, lingerMs: ANY, timeoutMs: ANY, sentinel: ANY, tls: ANY });
  const { key = 'log-message:failures', lingerMs = 30_000, ...connection } = options;
  checkOption('lingerMs', lingerMs, LIMIT);
  const settings = readOptions({ key, ...connection });
  const stream = new FailureStream(key, Date.now() - lingerMs);
  const timeoutMs = Math.min(settings.timeoutMs, 2 ** 30);
  const exchange = new FailureExchange(parseUrl(url, settings), stream, timeoutMs, (ids) =>
    sharing.receive(ids),
  );
  const sharing = adapterOf(log, 'shareFailures').share({
    lingerMs,
    announce: (id) => exchange.announce(id),
  });

  const sendNow = (): void => exchange.sendNow();
  const stopWatching = onFailure(() => (sharing.announceOpen(), sendNow()), {});
  process.on('exit', sendNow);
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => {
    stopWatching();
    process.off('exit', sendNow);
    sharing.close();
    return (closing ??= whileAlive(exchange.close()));
  };
  try {
    await whileAlive(exchange.start());
  } catch (error) {
    await close();
    throw error;
  }
  return { close };
}

/** Our sockets and timers keep no process alive, but one that awaits us must not end meanwhile. */
function whileAlive(work: Promise<void>): Promise<void> {
  const timer = setInterval(() => {}, 2 ** 30);
  return work.finally(() => clearInterval(timer));
}
