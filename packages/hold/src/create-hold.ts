import { LogStack, type LogStackOptions } from '@log-message/stack';
import { adapterOf } from '@log-message/stack/internal';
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
    maxTotalBytes = 64 * 1024 * 1024,
  } = options;
  const settings = { passFrom, throwOn, snapshot, summary, maxReleases, maxTotalBytes };
  const log = new LogStack(undefined, { ...options, ...settings });
  const adapter = adapterOf(log, 'createHold');
  adapter.holdOutsideUnits(OUTSIDE_SCOPES);
  const target = toConsole();
  adapter.attach({ target: () => target }, 'fallback');
  return log;
}
