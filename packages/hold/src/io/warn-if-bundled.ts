import { nodeModule, phrase } from '@log-message/base/internal';
import { warnOfNotHeld } from '../patching/findings.js';
import type { Io } from './source.js';

/**
 * Warns if a Redis driver says on its channel that it connects, though we have patched no copy of it. Returns the
 * function to call when one is patched.
 */
export function warnIfBundled(io: Io, driver: string): () => void {
  const channel = nodeModule('node:diagnostics_channel')?.channel(`tracing:${driver}:connect:start`);
  const stop = (): void => void channel?.unsubscribe(onConnect);
  function onConnect(): void {
    if (!io.isOn) return;
    warnOfNotHeld(
      driver,
      phrase('It was not loaded from its own files, so its I/O is not recorded. Leave it out of the bundle'),
    );
  }
  channel?.subscribe(onConnect);
  return stop;
}
