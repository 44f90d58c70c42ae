import { nodeModule, warn } from '@log-message/base/internal';
import type { LogStack } from '@log-message/stack';
import { adapterOf } from '@log-message/stack/internal';
import { toConsole } from '@log-message/targets';
import { createHold } from '../create-hold.js';
import { holdIo } from '../io/hold-io.js';
import { CONSOLE } from '../loggers/console.js';
import { catchDebug } from '../loggers/debug-package.js';
import { LOGGERS } from '../loggers/hold-logger.js';
import { Holder } from '../loggers/holder.js';
import { warnIfPinoIsMissed } from '../loggers/pino/pino-in-bundle.js';
import { explain, startExplaining } from '../patching/findings.js';
import { guarded } from '../patching/guarded.js';
import { patchOnLoad } from '../patching/on-load.js';
import { WORK_KINDS } from '../units/kinds.js';
import { catchRequests } from '../units/servers.js';
import { explainWhatIsNotHeld } from './not-held.js';
import { sendTraceparent } from './send-traceparent.js';
import { readSettings } from './settings.js';
import { shareOnRedis } from './share-on-redis.js';

const print = (text: string): void => void process.stderr.write(`${text}\n`);

/** Puts the loggers and servers that the program will make behind one stack, and returns that. */
export function start(): LogStack {
  if (/^(0|false|off|no)$/i.test(process.env.LOG_HOLD ?? '')) return createHold();
  // A thread has its process's environment, whose mistakes have been named already.
  const { isMainThread } = nodeModule('node:worker_threads')!;
  const settings = readSettings(process.env, isMainThread);
  const log = createHold(settings.options);
  guarded(() => {
    if (settings.explain && isMainThread) {
      startExplaining();
      explainWhatIsNotHeld();
    }
    const adapter = adapterOf(log, 'hold/register');
    const { masks } = adapter.settings;
    const newHolder = (): Holder =>
      new Holder(adapter, 'spare', settings.masksWritten ? masks : { redact: masks.redact });
    const stderr = toConsole({ debug: print, info: print, warn: print, error: print });
    adapter.attach({ target: () => stderr }, 'fallback');
    warnIfPinoIsMissed();
    const debug = catchDebug(newHolder(), settings.debug);
    patchOnLoad([
      ...LOGGERS.flatMap((kind) => kind.patches?.(newHolder) ?? []),
      ...debug.patches,
      ...WORK_KINDS.flatMap((kind) => kind.patches?.(adapter) ?? []),
    ]);
    for (const kind of WORK_KINDS) guarded(() => kind.start?.(adapter));
    if (settings.console) CONSOLE.hold(newHolder(), console);
    explain(
      settings.console ? 'holds the console' : 'does not hold the console. LOG_HOLD_CONSOLE=1 holds it',
    );
    if (settings.io === false) explain('does not hold I/O, as LOG_HOLD_IO is 0');
    else holdIo(log);
    const goLast = settings.options.traces && sendTraceparent(adapter);
    const inSpan = (): void => void log.traceparent;
    catchRequests(adapter, {
      failsWith: settings.status,
      ignores: settings.ignore,
      beforeFirst: goLast,
      inSpan: goLast && inSpan,
      afterFirst: () => settings.debug && !debug.hasMatched() && warnOfNoNamespace(settings.debug),
    });
    if (settings.options.maxItems) adapter.holdOutsideUnits(settings.options.maxItems);
    adapter.summarizeScript();
    log.releaseOnCrash({ signals: settings.signals });
    // A thread, such as pino's for a transport, would only add connections.
    if (settings.redis && isMainThread) shareOnRedis(log, settings.redis);
  });
  return log;
}

function warnOfNoNamespace(namespaces: string): void {
  warn(
    'LOG_NOTHING_HELD',
    'No namespace of the debug package has matched LOG_HOLD_DEBUG={namespaces} so far',
    { namespaces },
  );
}
