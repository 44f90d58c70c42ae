import { nodeModule, phrase } from '@log-message/base/internal';
import { warnOfNotHeld } from '../../patching/findings.js';
import { isReplaced } from '../../patching/replace.js';
import { keysOf } from './pino-keys.js';

/** From 9.10, pino says on a channel that it writes. Warns if its first line is of a logger that nobody holds. */
export function warnIfPinoIsMissed(): void {
  const channel = nodeModule('node:diagnostics_channel')!.channel('tracing:pino_asJson:start');
  function onLine(message: unknown): void {
    channel.unsubscribe(onLine);
    const { instance } = message as { instance: Record<symbol, object> };
    const keys = keysOf(instance);
    if (typeof keys === 'string' || isReplaced(instance[keys.write]!)) return;
    const reason =
      'It is bundled, or was loaded before the flag. Give it to holdLogger(log, logger), where log is the default export of hold/register';
    warnOfNotHeld('pino', phrase(reason));
  }
  channel.subscribe(onLine);
}
