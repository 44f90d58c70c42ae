import type { Fields } from '@log-message/item';
import { keep } from '@log-message/item/internal';
import type { LogStack } from '@log-message/stack';
import { partsOf, type HeldLogger, type Parts } from '@log-message/stack/internal';

/** What a logger's adapter has of the stack. */
export interface Attached extends Pick<Parts, 'recorder' | 'settings'> {
  /** A copy with the stack's `redact` applied, and its size. Instances with no secret stay as they are. */
  copy(fields: object): { data: Fields; size: number };
  detach(): void;
}

/** Has the stack write its own records through the logger; a `lastResort` only if there is no other. */
export function attach(log: LogStack, adapter: string, logger: HeldLogger, lastResort = false): Attached {
  const { recorder, settings, sender } = partsOf(log, adapter);
  const { heldLoggers } = sender;
  heldLoggers.splice(lastResort ? 0 : heldLoggers.length, 0, logger);
  const keeping = { redact: settings.redact };
  return {
    recorder,
    settings,
    copy: (fields) => keep(fields, undefined, keeping) as { data: Fields; size: number },
    detach() {
      // The last one stays, for the summaries of scopes that are still open.
      if (heldLoggers.length > 1 && heldLoggers.includes(logger))
        heldLoggers.splice(heldLoggers.indexOf(logger), 1);
    },
  };
}
