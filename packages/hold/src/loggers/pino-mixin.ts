import type { Fields } from '@log-message/item';
import type { LogStack } from '@log-message/stack';
import { partsOf } from '@log-message/stack/internal';

/** For pino's `mixin`. It gives each line its scope's fields, such as `requestId`, so that a request's lines can be told apart. */
export function pinoMixin(log: LogStack): () => Fields {
  const { scopes } = partsOf(log, 'pinoMixin');
  // A copy, as pino writes the call's own fields into it.
  return () => ({ ...scopes.entered().defaults.constants.all });
}
