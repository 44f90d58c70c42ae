import type { Fields } from '@log-message/item';
import type { LogStack } from '@log-message/stack';
import { adapterOf } from '@log-message/stack/internal';
import { ifAny, maskFields } from '../loggers/masking.js';
import type { Pino } from '../loggers/pino/pino-logger.js';

/** For pino's `mixin`. It gives each line its scope's fields, such as `requestId`, so that a request's lines can be told apart. */
export function pinoMixin(log: LogStack): () => Fields {
  const adapter = adapterOf(log, 'pinoMixin');
  const masks = ifAny(adapter.settings.masks);
  return (_fields?: object, level?: number, logger?: Pino) => {
    const fields = adapter.story().defaults(logger?.levels.labels[level!] ?? 'info', '');
    // A copy, as pino writes the call's own fields into it.
    return masks ? maskFields(fields, masks) : { ...fields };
  };
}
