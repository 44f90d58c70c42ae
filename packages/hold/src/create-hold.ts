import { LogStack, type LogStackOptions } from '@log-message/stack';
import { partsOf } from '@log-message/stack/internal';
import { toConsole } from '@log-message/targets';

/** Lines outside any request belong to no story, and an error there releases them all. */
const OUTSIDE_SCOPES = 100;

/** A `LogStack` with the settings for a service. It writes through the logger that is held, or else to the console. */
export function createHold(options: LogStackOptions = {}): LogStack {
  const {
    passFrom = 'info',
    throwOn = 'error',
    snapshot = true,
    summary = true,
    maxReleases = 100,
  } = options;
  const log = new LogStack(undefined, { ...options, passFrom, throwOn, snapshot, summary, maxReleases });
  const { scopes, sender } = partsOf(log, 'createHold');
  scopes.root.keepAtMost(OUTSIDE_SCOPES);
  const target = toConsole();
  sender.heldLoggers.push({ target: () => target });
  return log;
}
